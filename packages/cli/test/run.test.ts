import { FAULTS, SAMPLE_KERNEL } from '@xv6-grade/kernel-patches';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from './cli.ts';

const { cli, json, at } = commandLine();

test('what run prints, and the log that it saves, both pass check', async () => {
  writeFileSync(at('three.txt'), '3\n0 2 1 2 1\n0 1 1\n1 1 1\n');
  await cli(['reference', '--sample', '--out', 'solution.zip']);
  const run = await cli(
    'run solution.zip --input three.txt --log raw.log --html a/run.html'.split(' '),
  );
  expect(run.exitCode).toBe(0);
  expect(run.stdout).toMatch(/^child \d+ prints for the 2 time$/m);
  expect(run.stdout).toMatch(/^Avg TAT: \d+$[^]*Ready queue/m);
  expect(readFileSync(at('raw.log'), 'utf8')).toContain('Head |--');
  expect(readFileSync(at('a', 'run.html'), 'utf8')).toContain('<svg');

  writeFileSync(at('printed.log'), run.stdout);
  for (const log of ['printed.log', 'raw.log']) {
    const check = await json(['check', log, '--input', 'three.txt']);
    expect([check.json.problems, check.json.children.length]).toEqual([[], 3]);
  }
});

test("a tree with no benchmark to run is a verdict, not the grader's trouble", async () => {
  const { stderr, exitCode } = await cli(['run', SAMPLE_KERNEL]);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('input.txt')]);
});

test('selftest shows a row for each case asked for', async () => {
  const { name } = FAULTS[0];
  const { stdout, exitCode } = await cli(['selftest', '--sample', '--only', `reference,${name}`]);
  expect(stdout).toMatch(/^reference +reference +100 +right$/m);
  expect(stdout).toMatch(new RegExp(`^${name} +fault +\\d\\d? +right +\\w+\\.`, 'm'));
  expect(stdout).toMatch(/2 of 2 cases graded rightly$/);
  expect(exitCode).toBe(0);
});

test('selftest --keep names where a wrong case went, and refuses a file at once', async () => {
  writeFileSync(at('tight.json'), '{"limits":{"commandTicks":3}}');
  const words = 'selftest --sample --only reference --config tight.json --keep'.split(' ');
  const { stdout, exitCode } = await cli([...words, 'wrong']);
  const [, kept] = /^reference, kept in (wrong\/reference-\w+)$/m.exec(stdout);
  expect(JSON.parse(readFileSync(at(kept, 'result.json'), 'utf8')).score).toBeLessThan(100);
  expect(exitCode).toBe(1);

  expect(await cli([...words, 'tight.json'])).toMatchObject({
    exitCode: 2,
    stderr: 'xv6-grade: Cannot make the folder tight.json: file already exists.',
  });
});
