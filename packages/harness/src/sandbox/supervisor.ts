import { readFileSync } from 'node:fs';
import type { SandboxJob } from './sandbox.ts';

/** Where a job sees its folder, in the sandboxes that have their own file system. */
export const JOB_FOLDER = '/job';
export const TMP_MEGABYTES = 64;
export const SYSTEM_PATH = '/usr/local/bin:/usr/bin:/bin';
const DEFAULT_OUTPUT_KILOBYTES = 1024;

export interface Supervision {
  /** The user that the job runs as, when the supervisor is root. */
  user?: number;
  /** Whether RLIMIT_NPROC would count the job's processes alone, and not all of the user's. */
  limitProcesses: boolean;
  /** When given, Landlock lets the job read only these, besides its own folders. */
  readable?: string[];
}

let program: string | undefined;

/** The command that runs a job under the supervisor. The program travels as an argument. */
export function supervisedCommand(job: SandboxJob, supervision: Supervision): string[] {
  const folder = new URL('./supervisor/', import.meta.url);
  program ??= ['kernel.pl', 'landlock.pl', 'meter.pl', 'main.pl']
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join('\n');
  const settings = {
    terminal: Number(job.terminal),
    seconds: job.seconds ?? 0,
    output: job.outputKilobytes ?? DEFAULT_OUTPUT_KILOBYTES,
    memory: job.limits.memoryMegabytes,
    disk: job.limits.diskMegabytes,
    processes: job.limits.processes,
    process_backstop: supervision.limitProcesses ? processBackstop(job) : 0,
    memory_backstop: memoryBackstop(job),
    user: supervision.user ?? 0,
    readable: supervision.readable?.join('\n') ?? '',
  };
  const pairs = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return ['perl', '-e', program, '--', ...pairs, '--', ...job.command];
}

/** The kernel's limit lies above the cap, so that the supervisor sees the cap being passed. */
export function processBackstop(job: SandboxJob): number {
  return 2 * job.limits.processes + 16;
}

/** Likewise, in megabytes. It counts memory that is reserved and never used, as QEMU's is. */
export function memoryBackstop(job: SandboxJob): number {
  return 2 * job.limits.memoryMegabytes + 512;
}

/** All that a job gets for an environment. */
export function jobEnvironment(tmp = '/tmp', path = SYSTEM_PATH): Record<string, string> {
  return { PATH: path, HOME: tmp, TMPDIR: tmp, LC_ALL: 'C', TERM: 'dumb' };
}
