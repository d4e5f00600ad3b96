import { z } from 'zod';

export const REPORT_FIELDS = [
  'creationTime',
  'startTime',
  'endTime',
  'ioTime',
  'runTime',
  'waitTime',
  'turnaround',
  'response',
] as const;
export type ReportField = (typeof REPORT_FIELDS)[number];

/** A value as the log printed it, or null where it printed none. */
const printedSchema = z.number().nullable();

export const reportedChildSchema = z.object({
  pid: z.int(),
  creationTime: printedSchema,
  startTime: printedSchema,
  endTime: printedSchema,
  ioTime: printedSchema,
  runTime: printedSchema,
  waitTime: printedSchema,
  turnaround: printedSchema,
  response: printedSchema,
});
export type ReportedChild = z.infer<typeof reportedChildSchema>;

export const reportSchema = z.object({
  /** In the order printed. A child that is reported twice is here twice. */
  children: z.array(reportedChildSchema),
  avgTurnaround: printedSchema,
  avgResponse: printedSchema,
  /** Labels that were understood but are none of the handout's. */
  cosmetic: z.array(z.string()),
});
export type Report = z.infer<typeof reportSchema>;
