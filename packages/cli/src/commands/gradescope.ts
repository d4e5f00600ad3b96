import type { AutograderOptions } from '@xv6-grade/classroom';
import { Option } from 'commander';
import type { CommandDefinition } from '../command.ts';
import { writeFresh } from '../fresh-output.ts';
import { UsageError } from '../outcome.ts';
import { withConfigOption } from '../shared-options.ts';

const VISIBILITIES: AutograderOptions['visibility'][] = [
  'visible',
  'after_due_date',
  'after_published',
  'hidden',
];
/** Gradescope's default time-out, and its longest. */
const MINUTES = { usual: 10, most: 40 };

interface GradescopeOptions {
  out: string;
  visibility: AutograderOptions['visibility'];
  minutes: string;
  force?: boolean;
}

export const gradescopeCommand: CommandDefinition = {
  name: 'gradescope',
  summary: 'write the autograder zip for a Gradescope assignment',
  declare: (command) =>
    withConfigOption(command)
      .option('--out <zip>', 'the zip to write', 'autograder.zip')
      .option('--seed <text>', 'the seed of the workloads, in place of the one in the config')
      .addOption(
        new Option('--visibility <when>', 'when students see their results')
          .choices(VISIBILITIES)
          .default('visible'),
      )
      .option('--minutes <count>', "the assignment's time-out on Gradescope", String(MINUTES.usual))
      .option('--force', 'replace the zip if it exists'),
  async run(command, context) {
    const { out, visibility, force, ...options } = command.opts<GradescopeOptions>();
    const minutes = Number(options.minutes);
    if (!(minutes >= 1 && minutes <= MINUTES.most)) {
      throw new UsageError(`--minutes takes a number from 1 to ${MINUTES.most}.`);
    }
    if (!/\.zip$/i.test(out)) throw new UsageError(`--out must name a .zip file, not ${out}.`);
    const config = await context.config();
    const { writeAutograder } = await import('@xv6-grade/classroom');
    await writeFresh(out, force === true, (draft) =>
      writeAutograder(draft, { config, visibility, minutes }),
    );
    return {
      json: { formatVersion: 1, out, visibility, minutes },
      text: `Wrote ${out}. Upload it on the assignment's Configure Autograder page.`,
    };
  },
};
