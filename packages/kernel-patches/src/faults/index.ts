import type { Fault } from '../solution/change.ts';
import { BENCHMARK_REPORT_FAULTS } from './benchmark-report.ts';
import { BENCHMARK_RUN_FAULTS } from './benchmark-run.ts';
import { BUILD_FAULTS } from './build.ts';
import { IOTIME_FAULTS } from './iotime.ts';
import { QUEUE_FAULTS } from './queue.ts';
import { TIMES_FAULTS } from './times.ts';
import { WAIT2_FAULTS } from './wait2.ts';

/** The reference with one mistake each, and what that mistake must cost. */
export const FAULTS: Fault[] = [
  ...BUILD_FAULTS,
  ...TIMES_FAULTS,
  ...WAIT2_FAULTS,
  ...IOTIME_FAULTS,
  ...BENCHMARK_RUN_FAULTS,
  ...BENCHMARK_REPORT_FAULTS,
  ...QUEUE_FAULTS,
];
