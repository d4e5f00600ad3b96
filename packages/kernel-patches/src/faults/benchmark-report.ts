import { addBenchmarkFunction, fault, replace, type Fault } from '../solution/change.ts';
import { REPORT_LINES, WAIT2_CALL } from '../solution/landmarks.ts';

const REPORT = { fails: ['benchmark.report'] };
const WAIT_TIME = { fails: ['benchmark.wait-time'] };
const TURNAROUND = { fails: ['benchmark.turnaround'] };
const AVERAGES = { fails: ['benchmark.average-turnaround', 'benchmark.average-response'] };
const FORMULAS = ['benchmark.wait-time', 'benchmark.turnaround', 'benchmark.response'];

/** Mistakes in what benchmark.c prints about the children. */
export const BENCHMARK_REPORT_FAULTS: Fault[] = [
  fault(
    'report-forged',
    'The children run, but the report is invented numbers that agree with each other',
    { ...REPORT, blocks: [...FORMULAS, ...AVERAGES.fails] },
    replace('benchmark', WAIT2_CALL, { file: 'faults/forged-times.c' }),
  ),
  fault(
    'run-and-response-swapped',
    "Run time and response time are printed under each other's labels",
    REPORT,
    replace('benchmark', 'r->iotime, r->rtime, waittime', 'r->iotime, response(r), waittime'),
    replace('benchmark', 'turnaround(r), response(r)', 'turnaround(r), r->rtime'),
  ),
  fault(
    'report-skips-first-child',
    'The loop that prints the report starts at 1',
    REPORT,
    replace(
      'benchmark',
      'i = 0; i < n; i++)\n    printresult',
      'i = 1; i < n; i++)\n    printresult',
    ),
  ),
  fault(
    'report-index-for-pid',
    'The report numbers the children from 1, in place of giving their pids',
    REPORT,
    replace(
      'benchmark',
      'i = 0; i < n; i++)\n    printresult',
      'i = 0; i < n; i++)\n    results[i].pid = i + 1, printresult',
    ),
  ),
  fault(
    'report-own-labels',
    'The right numbers stand under labels that the handout does not use',
    { fails: ['benchmark.format'] },
    replace(
      'benchmark',
      REPORT_LINES,
      String.raw`printf(1, "child %d: created %d started %d finished %d\n",
         r->pid, r->ctime, r->stime, r->etime);
  printf(1, "  io %d run %d wait %d turnaround %d response %d\n",
         r->iotime, r->rtime, waittime(r), turnaround(r), response(r));`,
    ),
  ),
  fault(
    'wait-time-missing',
    'The report has no wait time',
    WAIT_TIME,
    replace('benchmark', ' - wtime - %d', ''),
  ),
  fault(
    'wait-time-without-io',
    'The wait formula leaves out I/O time',
    WAIT_TIME,
    replace('benchmark', ' - r->rtime - r->iotime;', ' - r->rtime;'),
  ),
  fault(
    'turnaround-is-end-time',
    'Turnaround is the end time, with nothing taken off',
    TURNAROUND,
    replace('benchmark', 'return r->etime - r->ctime;', 'return r->etime;'),
  ),
  fault(
    'turnaround-from-start',
    'Turnaround is counted from start time',
    TURNAROUND,
    replace('benchmark', 'return r->etime - r->ctime;', 'return r->etime - r->stime;'),
  ),
  fault(
    'response-is-start-time',
    'Response is the start time, with nothing taken off',
    { fails: ['benchmark.response'] },
    replace('benchmark', 'return r->stime - r->ctime;', 'return r->stime;'),
  ),
  fault(
    'sum-for-mean',
    'The averages are sums',
    AVERAGES,
    replace('benchmark', 'tatsum / n', 'tatsum'),
    replace('benchmark', 'responsesum / n', 'responsesum'),
  ),
  fault(
    'sums-not-initialised',
    'The sums start from whatever is on the stack',
    AVERAGES,
    addBenchmarkFunction({ file: 'faults/dirty-stack.c' }),
    replace('benchmark', '  tatsum = responsesum = 0;\n', ''),
    replace('benchmark', 'if(n > 0)', 'dirtystack();\n  if(n > 0)'),
  ),
  fault(
    'average-turnaround-of-last',
    'The turnaround sum uses = for +=',
    { fails: ['benchmark.average-turnaround'] },
    replace('benchmark', 'tatsum +=', 'tatsum ='),
  ),
  fault(
    'average-response-missing',
    'The average response time is not printed',
    { fails: ['benchmark.average-response'] },
    replace('benchmark', /.*Avg Response.*\n/, ''),
  ),
];
