import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from './cli.ts';

const { cli, json, at } = commandLine();

test('doctor shows the sandbox that a grade would use, and that its guards hold', async () => {
  const { json: diagnosis, exitCode } = await json(['doctor']);
  expect(exitCode).toBe(0);
  expect(diagnosis).toMatchObject({
    ready: true,
    sandbox: 'bubblewrap',
    guards: { hidesFiles: true, barsNetwork: true },
  });
  expect((await cli(['doctor', '--no-isolation'])).stdout).toContain('NOT hidden');
});

test('doctor names a missing QEMU and gives lines to paste', async () => {
  mkdirSync(at('bin'));
  for (const name of ['gcc', 'make', 'perl']) writeFileSync(at('bin', name), '', { mode: 0o755 });
  const { stdout, exitCode } = await cli(['doctor', '--no-isolation'], {
    env: { PATH: at('bin') },
  });
  expect(exitCode).toBe(2);
  expect(stdout).toContain('Not installed: QEMU (qemu-system-i386).');
  expect(stdout).toContain('On Debian, Ubuntu:\n  sudo apt-get install -y qemu-system-x86\n');
});
