export { formatDiff } from './format-diff.ts';
export { PatchError } from './patch-error.ts';
export { patchTree } from './patch-tree.ts';
export { SAMPLE_KERNEL } from './sample-kernel.ts';
export type { FileChange } from './tree/draft.ts';
