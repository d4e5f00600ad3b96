export { defaultCacheFolder } from './cache-folder.ts';
export { diagnoseHost, type Diagnosis } from './diagnose.ts';
export { openSandbox } from './open.ts';
export { runInSandbox, type Cap, type RunOutcome, type RunRequest } from './run.ts';
export * from './sandbox.ts';
export { withWorkFolder } from './work-folder.ts';
