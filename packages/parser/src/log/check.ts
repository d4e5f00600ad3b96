import { z } from 'zod';
import { parseIoLines, withoutIoLines } from '../io-lines.ts';
import { reportSchema } from '../report/schema.ts';
import type { Workload } from '../workload.ts';
import { IO_FRAGMENT } from './io-output.ts';
import { reportProblems } from './report-problems.ts';
import { type Run, splitRuns } from './runs.ts';
import { workloadProblems } from './workload-problems.ts';

export const logCheckSchema = z.object({
  ok: z.boolean(),
  ...reportSchema.shape,
  /** How many reports the log holds. All are checked; the values shown are the last one's. */
  runs: z.int().nonnegative(),
  problems: z.array(z.string()),
});
export type LogCheck = z.infer<typeof logCheckSchema>;

const CRASH = /\bpanic: .{0,80}|\bpid \d{1,9} \S{1,16}: trap \d{1,3}/;
const NO_REPORT =
  'no report found: no line gives a child\'s times, as in "child 4: ctime - 22 ..."';
const TANGLED =
  "the report is woven together with a child's I/O lines, so the other problems may be misreadings; " +
  'the run command tells the writers apart';

/**
 * Checks a console log against the formulas and, if one is given, the workload.
 * In a log of several runs, the workload applies to those that name the same file as the last.
 */
export function checkLog(text: string, workload?: Workload): LogCheck {
  // A command that only got a usage message is not a run.
  const runs = splitRuns(text).filter(
    (run) => hasReport(run) || CRASH.test(run.text) || parseIoLines(run.text).length > 0,
  );
  const reported = runs.filter(hasReport);
  const last = reported.at(-1);

  const problems = runs.flatMap((run, at) =>
    runProblems(run, run.input === last?.input ? workload : undefined).map((problem) =>
      runs.length > 1 ? `run ${at + 1}: ${problem}` : problem,
    ),
  );
  if (runs.length === 0) problems.push(NO_REPORT);

  const report = last?.report ?? {
    children: [],
    avgTurnaround: null,
    avgResponse: null,
    cosmetic: [],
  };
  return { ok: problems.length === 0, ...report, runs: reported.length, problems };
}

function runProblems(run: Run, workload: Workload | undefined): string[] {
  const crash = CRASH.exec(run.text);
  const crashes = crash ? [`the log shows a crash: ${crash[0]}`] : [];
  if (!hasReport(run)) return [...crashes, NO_REPORT];
  const problems = [
    ...reportProblems(run.report),
    ...(workload ? workloadProblems(run, workload) : []),
  ];
  const tangled = problems.length > 0 && isTangled(run.text);
  return [...crashes, ...(tangled ? [TANGLED] : []), ...problems];
}

/** Whether a line holds both a piece of the report and a piece of an I/O line. */
function isTangled(text: string): boolean {
  return withoutIoLines(text)
    .split('\n')
    .some((line) => IO_FRAGMENT.test(line) && /time ?[-:]|turnaround/i.test(line));
}

function hasReport({ report }: Run): boolean {
  return report.children.length > 0;
}
