import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';

/** Names this process in folder names and container labels: `PLACE-PID-STARTTIME`. */
export function ownerTag(): string {
  return `${place()}-${process.pid}-${startTime(process.pid)}`;
}

/** True only when the tag's process has surely ended. Another host's tag is never dead. */
export function isOwnerDead(tag: string): boolean {
  const [, where, pid, started] = /^([0-9a-f]{8})-(\d+)-(\d+)$/.exec(tag) ?? [];
  if (where !== place()) return false;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
  // The id may have gone to another process since.
  return startTime(Number(pid)) !== started;
}

/** Process ids mean something only on one host and in one namespace. */
function place(): string {
  const namespace = attempt(() => readlinkSync('/proc/self/ns/pid'));
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

function startTime(pid: number): string {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ')[19] ?? '0';
}

/** macOS has no /proc. */
function attempt(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}
