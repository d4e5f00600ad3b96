export {
  defaultCacheFolder,
  diagnoseHost,
  HostError,
  openSandbox,
  withWorkFolder,
  type Sandbox,
  type SandboxKind,
} from '@xv6-grade/harness';
export { SAMPLE_KERNEL } from '@xv6-grade/kernel-patches';
export type { ChartDispatch, ChartProcess, RunChart } from './chart.ts';
export { ConfigError, configSchema, defaultConfig, loadConfig, type Config } from './config.ts';
export { evidenceKey, evidenceSchema, failedEvidence, type Evidence } from './evidence.ts';
export { chartRuns, gradeSubmission, type Grading } from './grade.ts';
export * from './intake/index.ts';
export type { GradeOptions, Stage } from './options.ts';
export {
  RUBRIC,
  RunError,
  TIME_TOLERANCE_TICKS,
  WORK_MARKERS,
  type BenchmarkView,
} from './process-timing/index.ts';
export { writeReference } from './reference.ts';
export { resultSchema, type CheckResult, type Problem, type Result } from './result.ts';
export { rubricMarkdown } from './rubric-markdown.ts';
export { runSubmission } from './run.ts';
export { scoreEvidence } from './score.ts';
export { selftest, type SelftestRow } from './selftest.ts';
