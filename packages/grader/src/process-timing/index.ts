/** The process-timing assignment: all that the rest of the grader knows of it. */
export { chartsOf } from './charts.ts';
export { collect } from './collect/collect.ts';
export { RunError, runOnce, type BenchmarkView } from './collect/run-once.ts';
export { interpret } from './findings/findings.ts';
export { TIME_TOLERANCE_TICKS } from './findings/truth.ts';
export { OBSERVATION_METHOD, observedSchema } from './observed.ts';
export { remarks } from './remarks.ts';
export { RUBRIC } from './rubric.ts';
export { WORK_MARKERS } from './work-markers.ts';
