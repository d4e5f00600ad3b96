export { gradeClass } from './grade-class.ts';
export { mergeShards } from './merge.ts';
export type { ClassOptions, ClassProgress, ClassReport, OutputOptions, Shard } from './options.ts';
export type { ClassRow } from './row.ts';
