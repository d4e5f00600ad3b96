import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** Ids that no account uses, best first. The second fits a container that maps only 65,536. */
const ID_RANGES = [
  { first: 0x70000000, count: 0x1000000 },
  { first: 61184, count: 4096 },
];

/**
 * The user id that a job in this folder drops to, or undefined when the grader cannot change user.
 * Root must drop, since the kernel does not limit root's processes.
 */
export function throwawayUser(folder: string): number | undefined {
  if (process.platform !== 'linux' || process.getuid?.() !== 0) return undefined;
  const mapped = mappedIds();
  const range = ID_RANGES.find(({ first, count }) =>
    mapped.some((ids) => ids.first <= first && first + count <= ids.first + ids.count),
  );
  if (!range) return undefined;
  return range.first + (createHash('sha256').update(folder).digest().readUInt32BE() % range.count);
}

function mappedIds(): { first: number; count: number }[] {
  try {
    return [...readFileSync('/proc/self/uid_map', 'utf8').matchAll(/(\d+) +\d+ +(\d+)/g)].map(
      ([, first, count]) => ({ first: Number(first), count: Number(count) }),
    );
  } catch {
    // A kernel without user namespaces has every id.
    return [{ first: 0, count: 2 ** 32 - 1 }];
  }
}

/** What a root supervisor keeps, to hand over the folder, measure the job and end it. */
export const SUPERVISOR_CAPABILITIES = [
  'CHOWN',
  'SETUID',
  'SETGID',
  'KILL',
  'DAC_OVERRIDE',
  'SYS_PTRACE',
];
