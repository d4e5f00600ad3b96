import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { COMMANDS, DEFAULT_COMMAND } from './commands/index.ts';
import { Context } from './context.ts';
import { EXIT, type Outcome } from './outcome.ts';
import type { Progress } from './terminal/progress.ts';

/** Reads the command line and runs the command that it names. */
export async function runProgram(
  words: string[],
  progress: Progress,
  signal: AbortSignal,
): Promise<Outcome> {
  let outcome: Outcome = { json: null, text: '' };
  const program = new Command('xv6-grade')
    .description(manifest.description)
    .version(manifest.version)
    .option('--json', 'print one JSON document and nothing else')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => (outcome = { json: { text }, text }),
      outputError: () => {},
    })
    .exitOverride();

  for (const definition of COMMANDS) {
    const command = program
      .command(definition.name, { isDefault: definition === DEFAULT_COMMAND })
      .description(definition.summary);
    definition.declare(command);
    command.action(async () => {
      const context = new Context(command.optsWithGlobals(), progress, signal);
      outcome = await definition.run(command, context);
    });
  }

  if (words.length === 0) {
    progress.say(program.helpInformation());
    return { ...outcome, status: EXIT.trouble };
  }
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    // Commander also throws to end `--help` and `--version`.
    if (!(error instanceof CommanderError) || error.exitCode !== 0) throw error;
  }
  return outcome;
}
