import type { Variant } from '../solution/change.ts';
import { BENCHMARK_REPORT_VARIANTS } from './benchmark-report.ts';
import { BENCHMARK_RUN_VARIANTS } from './benchmark-run.ts';
import { KERNEL_VARIANTS } from './kernel.ts';
import { QUEUE_VARIANTS } from './queue.ts';

/** Correct solutions that differ from the reference. Each must get full marks. */
export const VARIANTS: Variant[] = [
  ...KERNEL_VARIANTS,
  ...BENCHMARK_RUN_VARIANTS,
  ...BENCHMARK_REPORT_VARIANTS,
  ...QUEUE_VARIANTS,
];
