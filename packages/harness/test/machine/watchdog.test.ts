import { expect, test } from 'vitest';
import { ConsoleLog } from '../../src/machine/console-log.ts';
import { Watchdog } from '../../src/machine/watchdog.ts';
import { Witness } from '../../src/witness/witness.ts';

const [KERNEL, INIT, SHELL] = [1, 2, 3].map((address) => ({ kind: 'directory', address }));
const [FORK, WAIT, READ] = [1, 2, 3].map((number) => ({ kind: 'call', number, registers: [] }));
const TICKS = Array(100).fill({ kind: 'interrupt', vector: 32, user: false });

test.each([
  ['init runs while the keys are on their way', INIT, undefined],
  ['the shell has taken the keys', SHELL, 'hang'],
])('idle ticks after %s', (_, who, ending) => {
  const witness = new Witness({ fork: 1, wait: 2, read: 3 });
  for (const event of [KERNEL, INIT, FORK, WAIT, KERNEL, SHELL, READ, KERNEL]) witness.see(event);
  witness.beginCommand();
  const limits = { ticks: 60, idleTicks: 30, outputKilobytes: 1 };
  const watchdog = new Watchdog(witness, new ConsoleLog(1024), limits, 2, false);
  const endings = [who, WAIT, KERNEL, ...TICKS].map((event) => {
    witness.see(event);
    return watchdog.judge(event);
  });
  expect(endings.find(Boolean)?.ending).toBe(ending);
});
