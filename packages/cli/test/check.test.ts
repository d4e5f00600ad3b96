import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine, GOOD_LOG } from './cli.ts';

const { cli, json, at } = commandLine();

test('passes a right log with no toolchain, as PowerShell saves it', async () => {
  writeFileSync(at('good.log'), `\ufeff${GOOD_LOG.replaceAll('\n', '\r\n')}`, 'utf16le');
  const answer = await json(['check', 'good.log'], { env: { PATH: '' } });
  expect(answer.exitCode).toBe(0);
  expect(answer.json).toMatchObject({ ok: true, avgTurnaround: 40, avgResponse: 2, problems: [] });
  expect(answer.json.children.map(({ pid }) => pid)).toEqual([4, 5]);
});

test('fails a sum for a mean, read from standard input', async () => {
  const input = GOOD_LOG.replace('TAT: 40', 'TAT: 80');
  const { stdout, exitCode } = await cli(['check', '-'], { input });
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/\bsum\b/);
  expect(stdout).toMatch(/Failed: 1 problem\.$/);
});

test('holds the log against a workload', async () => {
  writeFileSync(at('three.txt'), '3\n0 1 2\n0 1 3\n0 1 1\n');
  const { exitCode } = await cli(['check', '-', '--input', 'three.txt'], { input: GOOD_LOG });
  expect(exitCode).toBe(1);
});
