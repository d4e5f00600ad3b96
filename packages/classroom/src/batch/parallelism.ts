import { availableParallelism, totalmem } from 'node:os';

export interface Machine {
  cores: number;
  memoryBytes: number;
}

/** A busy core holds one QEMU, which peaks near 350 MB, and the grader's share of its trace. */
const BYTES_PER_CORE = 450 * 2 ** 20;
/** The rest is for the system, and for whatever else the TA has open. */
const MEMORY_SHARE = 0.75;

/** What this process may use: a container or a scheduler can allow less than the host has. */
function thisMachine(): Machine {
  const allowed = process.constrainedMemory() || Infinity;
  return { cores: availableParallelism(), memoryBytes: Math.min(totalmem(), allowed) };
}

/** How many submissions to grade at once, and how many cores each may keep busy. */
export function planParallelism(
  submissions: number,
  wanted?: number,
  machine = thisMachine(),
): { jobs: number; cores: number } {
  const affordable = Math.floor((machine.memoryBytes * MEMORY_SHARE) / BYTES_PER_CORE);
  const usable = Math.max(1, Math.min(machine.cores, affordable));
  const jobs = Math.max(1, Math.min(wanted ?? usable, submissions));
  // Whoever limits the jobs wants the rest of the machine left free.
  return { jobs, cores: Math.max(1, Math.floor(Math.min(wanted ?? usable, usable) / jobs)) };
}
