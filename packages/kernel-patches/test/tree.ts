import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { SAMPLE_KERNEL } from '../src/index.ts';

export const TOOLPREFIX = process.arch === 'x64' ? '' : 'i686-linux-gnu-';

const scratch = mkdtempSync(join(tmpdir(), 'kernel-patches-test-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export function emptyFolder() {
  return mkdtempSync(join(scratch, 'tree-'));
}

/** A copy of the sample kernel, with each named file passed through its function. */
export function sampleTree(edits: Record<string, (text: string) => string> = {}) {
  const tree = emptyFolder();
  cpSync(SAMPLE_KERNEL, tree, { recursive: true });
  for (const [path, edit] of Object.entries(edits)) {
    const before = read(tree, path);
    if (edit(before) === before) throw new Error(`The test's edit leaves ${path} as it is`);
    writeFileSync(join(tree, path), edit(before), 'latin1');
  }
  return tree;
}

/** One character for each byte. */
export function read(tree: string, path: string) {
  return readFileSync(join(tree, path), 'latin1');
}

export function snapshot(tree: string) {
  return Object.fromEntries(readdirSync(tree).map((path) => [path, read(tree, path)]));
}
