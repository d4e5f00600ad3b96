import { execa } from 'execa';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../src/commands/index.ts';
import { commandLine, GOOD_LOG, ROOT } from './cli.ts';

const { cli, json, at } = commandLine();
writeFileSync(at('good.log'), GOOD_LOG);
writeFileSync(at('typo.json'), '{ "sead": "x" }');

describe('wrong usage exits with 2 and still answers in JSON', () => {
  test.each([
    ['chek good.log', /no command, file or folder named chek\. Did you mean check\?/],
    ['absent.zip', /no file or folder named absent\.zip/],
    ['good.log --sandbx podman', /unknown option '--sandbx'[^]*--sandbox/],
    ['good.log --sandbox none', /'none' is invalid/],
    ['good.log --sandbox podman --no-isolation', /cannot be used with/],
    ['good.log --min-score most', /number of points/],
    ['good.log --config typo.json', /sead[^]*seed/],
    ['check', /missing required argument 'log'/],
    ['check absent.log', /Cannot read absent\.log: no such file/],
    ['check good.log --input good.log', /good\.log: line 1/],
    ['selftest --sample --only referense', /Did you mean reference\?/],
    ['schema evidence', /result, config/],
  ])('%s', async (line, message) => {
    const answer = await json(line.split(' '));
    expect(answer.exitCode).toBe(2);
    expect(answer.json).toMatchObject({ formatVersion: 1, status: 'error', score: null });
    expect(answer.json.problem.message).toMatch(message);
    expect(answer.stderr).toMatch(message);
  });
});

test('--help lists every command; with no words at all, it goes to standard error', async () => {
  const help = await cli(['--help']);
  expect(help.exitCode).toBe(0);
  for (const { name } of COMMANDS) expect(help.stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  expect(await cli([])).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining('Usage: xv6-grade'),
  });
});

test('the installed command ignores an INIT_CWD left by another script', async () => {
  expect((await cli(['check', 'good.log'], { env: { INIT_CWD: '/' } })).exitCode).toBe(0);
});

describe('pnpm grade', () => {
  const pnpm = (words, cwd) => execa('pnpm', words, { cwd, reject: false });

  test('reads paths from the subfolder in which it is typed', async () => {
    const { stdout } = await pnpm(['grade', 'check', 'demo', '--json'], join(ROOT, 'scripts'));
    expect(JSON.parse(stdout).problems).toEqual([expect.stringContaining('no report found')]);
  });

  test('prints nothing but the JSON, and keeps the exit status', async () => {
    const passed = await pnpm(['-C', ROOT, 'grade', 'check', 'good.log', '--json'], at());
    expect([JSON.parse(passed.stdout).ok, passed.exitCode]).toEqual([true, 0]);
    const failed = await pnpm(['-C', ROOT, 'run', 'grade', 'absent.zip', '--json'], at());
    expect([JSON.parse(failed.stdout).status, failed.exitCode]).toEqual(['error', 2]);
  });
});
