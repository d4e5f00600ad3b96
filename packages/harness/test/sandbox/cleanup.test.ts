import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { openSandbox, withWorkFolder } from '../../src/sandbox/index.ts';
import { ISOLATING_KINDS, markedSleep, PATIENTLY } from './jobs.ts';

const DOOMED_RUN = fileURLToPath(new URL('doomed-run.ts', import.meta.url));
const ours = (folder) => readdirSync(folder).filter((name) => name.startsWith('xv6-grade-'));

afterEach(() => vi.unstubAllEnvs());

test.each(ISOLATING_KINDS)('what a killed run leaves under %s, the next one clears', (kind) =>
  withWorkFolder(async (tmp) => {
    chmodSync(tmp, 0o755);
    const sleeps = [markedSleep(), markedSleep()];
    const run = spawn(
      process.execPath,
      ['--import', 'tsx', DOOMED_RUN, kind, ...sleeps.map(({ command }) => command)],
      { env: { ...process.env, TMPDIR: tmp }, stdio: 'inherit' },
    );
    try {
      await vi.waitUntil(() => sleeps.every(({ isRunning }) => isRunning()), PATIENTLY);
    } finally {
      run.kill('SIGKILL');
    }
    await once(run, 'exit');
    expect(ours(tmp)).not.toEqual([]);

    vi.stubEnv('TMPDIR', tmp);
    await openSandbox(kind);
    await vi.waitUntil(() => !sleeps.some(({ isRunning }) => isRunning()), PATIENTLY);
    expect(ours(tmp)).toEqual([]);
    const containers = () => execFileSync('podman', ['ps', '--all', '--format', '{{.Names}}']);
    await vi.waitFor(() => expect(String(containers())).not.toContain(`-${run.pid}-`), PATIENTLY);
  }),
);

test("the sweep spares a live run's folder, another host's, and all that is not ours", () =>
  withWorkFolder(async (tmp) => {
    const [, place, pid, started] = /^xv6-grade-(\w+)-(\d+)-(\d+)-/.exec(basename(tmp));
    const spared = [
      `xv6-grade-${place}-${pid}-${started}-abcdef`,
      `xv6-grade-00000000-${pid}-1-abcdef`,
      'xv6-grade-notes',
    ];
    const earlierHolderOfOurPid = `xv6-grade-${place}-${pid}-1-abcdef`;
    for (const name of [...spared, earlierHolderOfOurPid]) mkdirSync(join(tmp, name));
    vi.stubEnv('TMPDIR', tmp);
    await withWorkFolder(async () => {});
    expect(ours(tmp).sort()).toEqual(spared.sort());
  }));

test('a work folder is private, and goes even when its user throws', async () => {
  let lent;
  const failing = withWorkFolder(async (folder) => {
    lent = { folder, mode: statSync(folder).mode & 0o777 };
    const nest = 'mkdir "d" x 99 and chdir "d" x 99 for 1..60';
    execFileSync('perl', ['-e', `mkdir "locked"; mkdir "locked/a"; chmod 0, "locked"; ${nest}`], {
      cwd: folder,
    });
    throw new Error('mishap');
  });
  await expect(failing).rejects.toThrow('mishap');
  expect(lent.mode).toBe(0o700);
  expect(existsSync(lent.folder)).toBe(false);
});
