import type { CommandDefinition } from '../command.ts';
import { unreadableList, withComparison, withComparisonInputs } from '../comparison.ts';
import { count, list, oneLine, paragraphs } from '../terminal/layout.ts';

export const mossCommand: CommandDefinition = {
  name: 'moss',
  summary: 'write the folders for MOSS and print its command; uploads nothing',
  declare: (command) =>
    withComparisonInputs(command).option('--out <dir>', 'a new or empty folder', 'moss-upload'),
  async run(command, context) {
    const { out } = command.opts<{ out: string }>();
    const { exportForMoss } = await import('@xv6-grade/classroom');
    const exported = await withComparison(command, context, (input) =>
      exportForMoss({ ...input, out }),
    );
    const text = paragraphs(
      `Wrote ${count(exported.folders.length, 'submission')} to ${oneLine(out)}. Nothing was uploaded.`,
      unreadableList('Left out', exported.unreadable),
      list('Notes', exported.notes),
      "This command sends students' code and names to MOSS. It needs your own moss script on the PATH:",
      oneLine(exported.command),
    );
    return { json: exported, text };
  },
};
