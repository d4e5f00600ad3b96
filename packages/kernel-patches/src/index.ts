export { FAULTS } from './faults/index.ts';
export { formatDiff } from './format-diff.ts';
export { PatchError } from './patch-error.ts';
export { patchTree, type PatchOptions } from './patch-tree.ts';
export { SAMPLE_KERNEL } from './sample-kernel.ts';
export type { Fault, Variant } from './solution/change.ts';
export type { FileChange } from './tree/draft.ts';
export { VARIANTS } from './variants/index.ts';
