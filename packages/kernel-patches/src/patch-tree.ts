import { applySolution } from './solution/apply.ts';
import { referenceSolution } from './solution/pieces.ts';
import { Draft, type FileChange } from './tree/draft.ts';
import { writeAll } from './tree/write.ts';

/** Applies the solution to the folder `tree` in place, all or nothing. */
export async function patchTree(tree: string): Promise<FileChange[]> {
  const draft = new Draft(tree);
  applySolution(draft, referenceSolution());
  const files = draft.changedFiles();
  await writeAll(tree, files);
  return files.map(({ path, before, after }) => ({ path, before, after }));
}
