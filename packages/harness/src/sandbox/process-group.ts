import { setTimeout as sleep } from 'node:timers/promises';

const GRACE_MILLISECONDS = 2000;
const CHECK_MILLISECONDS = 2;

/** Signals the group that a launch leads, waits for its leader to end, and insists if need be. */
export async function endProcessGroup(pid: number, signal: NodeJS.Signals): Promise<void> {
  // The ids 0 and 1 would name our own group and every process.
  if (!(pid > 1)) return;
  // Just after its start, a process may not lead its group yet.
  if (!send(-pid, signal) && !send(pid, signal)) return;
  const deadline = Date.now() + GRACE_MILLISECONDS;
  while (send(pid, 0)) {
    if (Date.now() > deadline) return void send(-pid, 'SIGKILL');
    await sleep(CHECK_MILLISECONDS);
  }
}

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}
