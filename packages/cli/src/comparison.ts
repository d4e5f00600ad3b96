import type { SimilarityInput } from '@xv6-grade/classroom';
import { type Command, Option } from 'commander';
import type { Context } from './context.ts';

interface ComparisonFlags {
  starter?: string;
  class?: boolean;
  single?: boolean;
}

/** Adds what `similarity` and `moss` share. */
export function withComparisonInputs(command: Command): Command {
  return command
    .argument('<paths...>', 'an LMS download, a folder of submissions, or several submissions')
    .option('--starter <tree>', 'the tree that students began with, as a folder or zip')
    .option('--class', 'each path holds many students, whatever it looks like')
    .addOption(
      new Option('--single', "each path is one student's work, whatever it looks like").conflicts(
        'class',
      ),
    );
}

/** Opens the class that the command line names for as long as `use` runs. */
export async function withComparison<T>(
  command: Command,
  context: Context,
  use: (input: SimilarityInput) => Promise<T>,
): Promise<T> {
  const { withClassSubmissions } = await import('@xv6-grade/classroom');
  const flags = command.opts<ComparisonFlags>();
  const layout = flags.class ? 'class' : flags.single ? 'single' : 'auto';
  const onProgress = (done: number, total: number): void => {
    // Without a terminal every step is a line of its own, so there are at most ten.
    const every = process.stderr.isTTY ? 1 : Math.ceil(total / 10);
    if (done % every === 0) context.progress.step(`Read ${done} of ${total} submissions`);
  };
  return withClassSubmissions(command.args, layout, (submissions) =>
    use({ submissions, starter: flags.starter, onProgress, signal: context.signal }),
  );
}
