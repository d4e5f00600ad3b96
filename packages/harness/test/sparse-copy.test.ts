import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { sparseCopy } from '../src/sparse-copy.ts';

const folder = mkdtempSync(join(tmpdir(), 'sparse-copy-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['only zeros', 200_000, []],
  ['a tail of zeros', 200_000, [0]],
  ['a hole in the middle', 300_001, [65_535, 196_608, 300_000]],
  ['less than one piece', 3, [2]],
])('a copy of %s has the same bytes', (name, size, marks) => {
  const bytes = Buffer.alloc(size);
  for (const at of marks) bytes[at] = 7;
  writeFileSync(join(folder, name), bytes);
  const file = openSync(join(folder, name), 'r');
  sparseCopy(file, size, join(folder, 'copy'));
  closeSync(file);
  expect(readFileSync(join(folder, 'copy')).equals(bytes)).toBe(true);
});
