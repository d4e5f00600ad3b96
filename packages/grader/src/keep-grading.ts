import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Grading } from './grade.ts';
import { zipFolder } from './intake/index.ts';

/** Stores a tree and its grading in a new folder `PREFIX-XXXXXX`, so that no run replaces another. */
export async function keepGrading(
  prefix: string,
  tree: string,
  { result, evidence }: Grading,
): Promise<string> {
  const folder = await mkdtemp(`${prefix}-`);
  await writeFile(join(folder, 'evidence.json'), JSON.stringify(evidence));
  await writeFile(join(folder, 'result.json'), JSON.stringify(result, null, 2));
  await zipFolder(tree, join(folder, 'submission.zip'));
  return folder;
}
