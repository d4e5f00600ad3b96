import type { WorkMarkers } from '../intake/index.ts';

/** What tells a student's own tree from a starter tree beside it. */
export const WORK_MARKERS: WorkMarkers = {
  files: ['benchmark.c'],
  identifiers: ['wait2', 'getProcessStats', 'IOTime', 'updateIOTime'],
};
