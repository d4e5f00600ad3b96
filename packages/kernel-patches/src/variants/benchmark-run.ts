import { addBenchmarkFunction, replace, set, variant, type Variant } from '../solution/change.ts';
import { ARRIVAL_SLEEP, IO_LINE, trustInput } from '../solution/landmarks.ts';

const ITERATIONS = 'CPU_ITERATIONS 10000000';
const LAUNCH = 'n = launch(readjobs(argv[1]));';

/** Other ways to read the input and run the children. */
export const BENCHMARK_RUN_VARIANTS: Variant[] = [
  variant(
    'benchmark-table',
    'Another benchmark: one long main over two-dimensional arrays',
    set('benchmark', { file: 'variants/table.c' }),
  ),
  variant(
    'benchmark-lists',
    'Another benchmark: linked lists, recursion, and a report in order of pid',
    set('benchmark', { file: 'variants/lists.c' }),
  ),
  variant(
    'benchmark-tape',
    'Another benchmark: a tape of numbers, function pointers, and a line for each value',
    set('benchmark', { file: 'variants/tape.c' }),
  ),
  variant(
    'iterations-1000000',
    'CPU_ITERATIONS is lowered to 1000000',
    replace('benchmark', ITERATIONS, 'CPU_ITERATIONS 1000000'),
  ),
  variant(
    'iterations-100000',
    'CPU_ITERATIONS is lowered to 100000',
    replace('benchmark', ITERATIONS, 'CPU_ITERATIONS 100000'),
  ),
  variant(
    'global-counter',
    'The burst counter is a global',
    replace('benchmark', 'int i, counter;', 'int i;'),
    replace('benchmark', /\/\/ The counter is on the stack.*\n.*/, 'int counter;\n'),
  ),
  variant('trusts-input', 'The input is not checked for errors', ...trustInput),
  variant(
    'demands-txt',
    "The input's name must end in .txt",
    replace(
      'benchmark',
      LAUNCH,
      String.raw`n = strlen(argv[1]);
  if(n < 4 || strcmp(argv[1] + n - 4, ".txt") != 0){
    printf(2, "benchmark: the input must be a .txt file\n");
    exit();
  }
  ${LAUNCH}`,
    ),
  ),
  variant(
    'echoes-input',
    'The input is printed before the run',
    addBenchmarkFunction({ file: 'variants/echo-jobs.c' }),
    replace('benchmark', LAUNCH, 'n = readjobs(argv[1]);\n  echojobs(n);\n  n = launch(n);'),
  ),
  variant(
    'polls-for-arrival',
    'The parent sleeps one tick at a time until the arrival',
    replace(
      'benchmark',
      ARRIVAL_SLEEP,
      'for(; early > 0; early = jobs[i].arrival - (uptime() - start))\n      sleep(1);',
    ),
  ),
  variant(
    'sleeps-past-arrival',
    'The parent sleeps until the arrival time has passed, one tick more',
    replace('benchmark', 'sleep(early);', 'sleep(early + 1);'),
  ),
  variant(
    'io-count-from-0',
    'The I/O line counts from 0',
    replace('benchmark', 'i = 1; i <= length', 'i = 0; i < length'),
  ),
  variant(
    'io-line-brackets',
    'The I/O line has brackets round its numbers',
    replace('benchmark', IO_LINE, IO_LINE.replaceAll('%d', '[%d]')),
  ),
  variant(
    'io-line-descriptor-2',
    'The I/O line goes to descriptor 2',
    replace('benchmark', IO_LINE, IO_LINE.replace('(1,', '(2,')),
  ),
];
