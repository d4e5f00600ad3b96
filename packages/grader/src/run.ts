import type { Workload } from '@xv6-grade/parser';
import type { GradeOptions } from './options.ts';
import { runOnce, type BenchmarkView } from './process-timing/index.ts';
import { withWorkbench } from './workbench.ts';

/** Builds, boots and runs the benchmark on one workload, by default the tree's own `input.txt`. */
export function runSubmission(
  path: string,
  options: GradeOptions & { workload?: Workload } = {},
): Promise<BenchmarkView> {
  return withWorkbench(path, options, (workbench) => runOnce(workbench, options.workload));
}
