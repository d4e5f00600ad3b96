import { type RunChart, TIME_TOLERANCE_TICKS } from '@xv6-grade/grader';

export type Process = RunChart['processes'][number];

/** The times that both the emulator and the program know, with their headings. */
export const SEEN_TIMES = [
  ['creationTime', 'Creation'],
  ['startTime', 'Start'],
  ['endTime', 'End'],
  ['runTime', 'Run'],
] as const;

/** A time that was never printed, or never seen, is missing rather than different. */
export function differs(process: Process, field: (typeof SEEN_TIMES)[number][0]): boolean {
  const seen = process[field];
  const reported = process.reported?.[field] ?? null;
  return seen !== null && reported !== null && Math.abs(seen - reported) > TIME_TOLERANCE_TICKS;
}
