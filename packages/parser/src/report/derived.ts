import { response, turnaround, waitTime } from '../formulas.ts';
import type { ReportedChild } from './schema.ts';

export const DERIVED_FIELDS = ['waitTime', 'turnaround', 'response'] as const;
export type DerivedField = (typeof DERIVED_FIELDS)[number];

export const FORMULAS: Record<DerivedField, string> = {
  waitTime: 'end - creation - run - I/O',
  turnaround: 'end - creation',
  response: 'start - creation',
};

/** What a field must be, by the child's own printed times; null if one of those is missing. */
export function derive(field: DerivedField, child: ReportedChild): number | null {
  const { creationTime, startTime, endTime, runTime, ioTime } = child;
  if (creationTime === null) return null;
  if (field === 'response')
    return startTime === null ? null : response({ creationTime, startTime });
  if (endTime === null) return null;
  if (field === 'turnaround') return turnaround({ creationTime, endTime });
  if (runTime === null || ioTime === null) return null;
  return waitTime({ creationTime, endTime, runTime, ioTime });
}
