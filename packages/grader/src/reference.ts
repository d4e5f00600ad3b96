import { cp } from 'node:fs/promises';
import { withWorkFolder } from '@xv6-grade/harness';
import { patchTree, type FileChange } from '@xv6-grade/kernel-patches';
import { openSubmission, zipFolder } from './intake/index.ts';

export interface ReferenceOptions {
  /** A path that ends in `.zip` gets a zip, any other a folder. Without it nothing is written. */
  out?: string;
  fault?: string;
  variant?: string;
}

/** Applies the reference solution to a copy of a starter tree. */
export function writeReference(
  starter: string,
  { out, fault, variant }: ReferenceOptions,
): Promise<FileChange[]> {
  return withWorkFolder(async (folder) => {
    const { tree } = await openSubmission(starter, folder);
    const changes = await patchTree(tree, { fault, variant });
    if (out?.toLowerCase().endsWith('.zip')) await zipFolder(tree, out);
    else if (out) await cp(tree, out, { recursive: true, verbatimSymlinks: true });
    return changes;
  });
}
