import type { Layout } from '@xv6-grade/classroom';
import { type Command, Option } from 'commander';

/** Adds `--class` and `--single`. */
export function withLayoutOptions(command: Command): Command {
  const single = new Option('--single', "each path is one student's work, whatever it looks like");
  return command
    .option('--class', 'each path holds many students, whatever it looks like')
    .addOption(single.conflicts('class'));
}

export function layoutOf(command: Command): Layout {
  const flags = command.opts<{ class?: boolean; single?: boolean }>();
  return flags.class ? 'class' : flags.single ? 'single' : 'auto';
}
