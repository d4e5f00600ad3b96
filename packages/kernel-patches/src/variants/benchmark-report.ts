import { replace, variant, type Change, type Variant } from '../solution/change.ts';
import { COLLECT_ALL, REPORT_LINES } from '../solution/landmarks.ts';

/** The lines take pid, creation, start, end, run, I/O, wait, turnaround and response, in that order. */
function reportAs(...lines: string[]): Change {
  return replace(
    'benchmark',
    REPORT_LINES,
    `printf(1, ${lines.map((line) => `"${line}\\n"`).join('\n            ')},
         r->pid, r->ctime, r->stime, r->etime, r->rtime, r->iotime,
         waittime(r), turnaround(r), response(r));`,
  );
}

/** Other ways to print the report. */
export const BENCHMARK_REPORT_VARIANTS: Variant[] = [
  variant(
    'report-template',
    "The report has section 2.7's format, brackets and all",
    reportAs(
      'child[%d]: creationTime - [%d] startTime - [%d] endTime - [%d]',
      '  runTime - [%d] ioTime - [%d] waitTime - [%d]',
      '  turnaround time - [%d] response time [%d]',
    ),
  ),
  variant(
    'report-case-and-spacing',
    "The sample's labels, in other letter case and spacing, with a dash missing",
    reportAs(
      'Child %d:  CTIME - %d   STIME - %d   ETIME - %d',
      'RTime - %d IOTime - %d WTime - %d',
      'Turnaround Time - %d Response Time %d',
    ),
  ),
  variant(
    'report-prose-labels',
    "The labels are the handout's prose names for the values",
    reportAs(
      'child %d: creation time: %d, start time: %d, end time: %d',
      '  run time: %d, I/O time: %d, waiting time: %d',
      '  turnaround time: %d, response time: %d',
    ),
  ),
  variant(
    'report-after-each-exit',
    'Each child is reported as it exits, while others still print',
    replace('benchmark', COLLECT_ALL, ''),
    replace(
      'benchmark',
      ')\n    printresult(&results[i]);',
      '){\n    collect(&results[i]);\n    printresult(&results[i]);\n  }',
    ),
  ),
  variant(
    'means-rounded',
    'The averages are rounded to the nearest tick',
    replace('benchmark', 'tatsum / n', '(tatsum + n/2) / n'),
    replace('benchmark', 'responsesum / n', '(responsesum + n/2) / n'),
  ),
  variant(
    'means-decimal',
    'The averages have two decimals',
    ...['tatsum', 'responsesum'].map((sum) =>
      replace(
        'benchmark',
        `%d\\n", ${sum} / n`,
        `%d.%d%d\\n", ${sum} / n, ${sum}*10 / n % 10, ${sum}*100 / n % 10`,
      ),
    ),
  ),
];
