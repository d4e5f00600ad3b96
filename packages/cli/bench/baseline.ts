import { openSubmission } from '@xv6-grade/grader';
import {
  compilerFlags,
  findMakefile,
  repairTree,
  runInSandbox,
  type Sandbox,
  SourceTree,
  withWorkFolder,
} from '@xv6-grade/harness';
import { parseReport } from '@xv6-grade/parser';
import { bootAndRun, LIMITS, SECONDS } from './baseline-boot.ts';
import { type Stages, Stopwatch } from './stopwatch.ts';

/** The handout's first sample input. */
const SAMPLE_INPUT = '5\n0 2 10 7 6\n100 1 17\n100 3 1 6 2 5 4\n125 1 15\n130 1 2\n';

/** What a TA would have to mend before plain make works at all. It is not timed. */
function prepare(folder: string): void {
  const tree = new SourceTree(folder);
  const makefile = findMakefile(tree);
  if (makefile === undefined) throw new Error('The submission has no Makefile.');
  repairTree(tree, makefile, ['benchmark']);
  tree.write(makefile, tree.text(makefile).replace(/-Werror\S*/g, ''));
  tree.write('input.txt', SAMPLE_INPUT);
}

async function make(
  sandbox: Sandbox,
  folder: string,
  goals: string[],
  signal: AbortSignal,
): Promise<void> {
  const { prefix } = sandbox.toolchain;
  const compiler = [`${prefix}gcc`, ...compilerFlags(sandbox.toolchain).guest].join(' ');
  const { exitCode, output } = await runInSandbox(sandbox, {
    command: ['make', `TOOLPREFIX=${prefix}`, `CC=${compiler}`, ...goals],
    folder,
    limits: LIMITS,
    seconds: SECONDS,
    outputKilobytes: 4096,
    signal,
  });
  if (exitCode !== 0) throw new Error(`The baseline's make failed:\n${output.slice(-2000)}`);
}

/** Times what a TA does by hand: make clean, make, a boot, the sample input, and no checking. */
export function timeBaseline(path: string, sandbox: Sandbox, signal: AbortSignal): Promise<Stages> {
  return withWorkFolder(async (folder) => {
    const { tree } = await openSubmission(path, folder);
    prepare(tree);
    const watch = new Stopwatch();
    await make(sandbox, tree, ['clean'], signal);
    watch.lap('make clean');
    await make(sandbox, tree, ['xv6.img', 'fs.img'], signal);
    watch.lap('make');
    const output = await bootAndRun(sandbox, tree, watch, signal);
    // A run that ended early would be timed as a quick one.
    if (parseReport(output).children.length === 0) {
      throw new Error(`The baseline's benchmark printed no report:\n${output.slice(-500)}`);
    }
    return watch.stages;
  });
}
