import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { UsageError } from './outcome.ts';
import { likelyMeant } from './spelling.ts';

/** `grade` is the default command, so a mistyped command arrives here as its first path. */
export function requireSubmissionPaths(command: Command): string[] {
  const missing = command.args.find((path) => !existsSync(path));
  if (missing === undefined) return command.args;
  const names = command.parent?.commands.map((sibling) => sibling.name()) ?? [];
  const mayBeCommand = missing === command.parent?.args[0] && /^[\w-]+$/.test(missing);
  if (!mayBeCommand) throw new UsageError(`There is no file or folder named ${missing}.`);
  const meant = likelyMeant(missing, names);
  const advice = meant ? `Did you mean ${meant}?` : `The commands are ${names.join(', ')}.`;
  throw new UsageError(`There is no command, file or folder named ${missing}. ${advice}`);
}
