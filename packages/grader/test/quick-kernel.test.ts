import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { gradeSubmission, SAMPLE_KERNEL, writeReference } from '../src/index.ts';

const folder = await mkdtemp(join(tmpdir(), 'small-memory-test-'));
afterAll(() => rm(folder, { recursive: true }));

async function edit(path, from, to) {
  const text = await readFile(path, 'utf8');
  expect(text).toMatch(from);
  await writeFile(path, text.replace(from, to));
}

test.each([
  ['a small benchmark is graded with less memory', 1, true],
  ['a benchmark that needs more is graded with all of it', 2 ** 21, false],
])('%s', async (_, bytes, smallMemory) => {
  const out = join(folder, String(bytes));
  await writeReference(SAMPLE_KERNEL, { out });
  await edit(join(out, 'memlayout.h'), /(?<=#define PHYSTOP +)\w+/, '0xE000000');
  await edit(join(out, 'benchmark.c'), /$/, `char ballast[${bytes}];\n`);
  const { result, evidence } = await gradeSubmission(out);
  expect(result.score).toBe(100);
  expect(evidence.observed.smallMemory).toBe(smallMemory);
});
