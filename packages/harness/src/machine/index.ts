export { Machine, type MachineOptions } from './machine.ts';
export { backAtPrompt, observationSchema, type Observation } from './observation.ts';
export type { CommandLimits } from './watchdog.ts';
