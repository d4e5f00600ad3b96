import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';

const OWNED_NAME = /^xv6-grade-([0-9a-f]{8})-(\d+)-(\d+)-\w{6}$/;

/** A name for a folder or container that says which process made it. The suffix has 6 letters. */
export function ownedName(suffix: string): string {
  return `xv6-grade-${place()}-${process.pid}-${startTime(process.pid)}-${suffix}`;
}

export function isOwnedName(name: string): boolean {
  return OWNED_NAME.test(name);
}

/** True only when the name is ours and its maker has surely ended. Another host's never has. */
export function hasDeadOwner(name: string): boolean {
  const [, where, pid, started] = OWNED_NAME.exec(name) ?? [];
  if (where === undefined || where !== place()) return false;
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
