import { spawn } from '@lydell/node-pty';
import type { Sandbox } from '@xv6-grade/harness';
import type { Stopwatch } from './stopwatch.ts';

export const LIMITS = { memoryMegabytes: 2048, processes: 256, diskMegabytes: 512 };
export const SECONDS = 600;

/** As `make CPUS=1 qemu-nox` boots: on the host's clock, with no trace. */
const QEMU = [
  ...['qemu-system-i386', '-nographic', '-nic', 'none', '-smp', '1', '-m', '512'],
  ...['-drive', 'file=xv6.img,index=0,media=disk,format=raw'],
  ...['-drive', 'file=fs.img,index=1,media=disk,format=raw'],
];

/** Boots the tree's images, runs `benchmark` to the next prompt, and returns what it printed. */
export async function bootAndRun(
  sandbox: Sandbox,
  tree: string,
  watch: Stopwatch,
  signal: AbortSignal,
): Promise<string> {
  const launch = await sandbox.launch({
    command: QEMU,
    folder: tree,
    terminal: true,
    limits: LIMITS,
  });
  const terminal = spawn(launch.file, launch.args, { cwd: launch.cwd, env: launch.env });
  const timeout = AbortSignal.timeout(SECONDS * 1000);

  const untilPrompt = (): Promise<string> =>
    new Promise((resolve, reject) => {
      let output = '';
      const fail = (why: string): void => reject(new Error(`${why}:\n${output.slice(-500)}`));
      const reading = terminal.onData((chunk) => {
        output += chunk;
        if (!chunk.includes('$')) return;
        reading.dispose();
        resolve(output);
      });
      terminal.onExit(() => fail("The baseline's QEMU ended early"));
      timeout.addEventListener('abort', () => fail('The baseline did not reach the prompt'));
      signal.addEventListener('abort', () => reject(signal.reason));
    });

  try {
    await untilPrompt();
    watch.lap('boot');
    terminal.write('benchmark input.txt\n');
    const output = await untilPrompt();
    watch.lap('sample input');
    return output;
  } finally {
    await launch.stop(terminal.pid);
  }
}
