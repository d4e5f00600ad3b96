import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FAULTS, VARIANTS } from '@xv6-grade/kernel-patches';
import { afterAll, expect, test } from 'vitest';
import {
  chartRuns,
  configSchema,
  gradeSubmission,
  RUBRIC,
  SAMPLE_KERNEL,
  selftest,
  writeReference,
} from '../src/index.ts';

const folder = await mkdtemp(join(tmpdir(), 'selftest-test-'));
const cacheFolder = join(folder, 'cache');
afterAll(() => rm(folder, { recursive: true }));

test('every fault costs what it declares, and no variant costs anything', async () => {
  const { ok, rows } = await selftest(SAMPLE_KERNEL, { cacheFolder });
  expect(
    rows.flatMap(({ name, surprises }) => surprises.map((text) => `${name}: ${text}`)),
  ).toEqual([]);
  expect(ok).toBe(true);
  expect(rows).toHaveLength(1 + FAULTS.length + VARIANTS.length);
  for (const { name, kind, score } of rows) expect(score === 100, name).toBe(kind !== 'fault');
}, 3_600_000);

test('each check has a fault that fails it', () => {
  const failed = new Set(FAULTS.flatMap(({ fails }) => fails));
  const ids = RUBRIC.flatMap(({ checks }) => checks.map(({ id }) => id));
  expect(ids.filter((id) => !failed.has(id))).toEqual([]);
});

test('the selftest fails when the grader is wrong', async () => {
  const config = configSchema.parse({ limits: { commandTicks: 3 } });
  const { ok, rows } = await selftest(SAMPLE_KERNEL, { cacheFolder, config, only: ['reference'] });
  expect(ok).toBe(false);
  expect(rows[0].surprises.join()).toContain('declared pass');
});

test('the unpatched tree gets only its points for building and booting', async () => {
  const { result } = await gradeSubmission(SAMPLE_KERNEL, { cacheFolder });
  expect(result.checks.filter(({ points }) => points > 0)).toMatchObject([{ id: 'build.boots' }]);
  expect(result.score).toBe(4);
});

test("the reference scores 100 in both sandboxes, with the same ticks, which are the witness's", async () => {
  const out = join(folder, 'reference.zip');
  await writeReference(SAMPLE_KERNEL, { out });
  const config = configSchema.parse({ seed: 'another term' });
  const runTimes = [];
  for (const sandbox of ['bubblewrap', 'podman']) {
    const { result, evidence } = await gradeSubmission(out, { sandbox, config });
    expect(result).toMatchObject({ score: 100, seed: 'another term', environment: { sandbox } });
    const children = chartRuns(evidence).flatMap(({ processes }) => processes.slice(1));
    expect(children).toHaveLength(4);
    for (const child of children) {
      for (const field of ['creationTime', 'startTime', 'runTime', 'endTime']) {
        expect(Math.abs(child.reported[field] - child[field])).toBeLessThanOrEqual(1);
      }
    }
    runTimes.push(children.map(({ runTime }) => runTime));
  }
  runTimes[0].forEach((ticks, index) =>
    expect(Math.abs(ticks - runTimes[1][index])).toBeLessThanOrEqual(1),
  );
});
