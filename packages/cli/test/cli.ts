import { execa } from 'execa';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const COMMAND = join(ROOT, 'bin', 'xv6-grade.js');

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cli-test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The real command, typed in a folder of the test file's own, with a cache of its own. */
export function commandLine() {
  const folder = scratchFolder();
  const cli = (words, { env = {}, ...options } = {}) =>
    execa(process.execPath, [COMMAND, ...words], {
      cwd: folder,
      reject: false,
      ...options,
      env: { XDG_CACHE_HOME: join(folder, '.cache'), ...env },
    });
  const json = async (words, options = {}) => {
    const { stdout, stderr, exitCode } = await cli([...words, '--json'], options);
    return { json: JSON.parse(stdout), stderr, exitCode };
  };
  return { cli, json, at: (...names) => join(folder, ...names) };
}

export const GOOD_LOG = `$ benchmark input.txt
child 4: ctime - 10 - stime - 11 - etime - 40
        iotime - 0 - rtime - 20 - wtime - 10
        turnaround time - 30 - response time - 1
child 5: ctime - 12 - stime - 15 - etime - 62
        iotime - 0 - rtime - 30 - wtime - 20
        turnaround time - 50 - response time - 3
Avg TAT: 40
Avg Response: 2
`;
