import type { CommandDefinition } from '../command.ts';
import { EXIT } from '../outcome.ts';
import { withGradingOptions } from '../shared-options.ts';
import { starterTree, withStarterTree } from '../starter-tree.ts';
import { selftestText } from '../terminal/selftest-text.ts';
import { requireKnown } from '../spelling.ts';

function addNames(names: string, earlier: string[] = []): string[] {
  return [...earlier, ...names.split(',').map((name) => name.trim())];
}

export const selftestCommand: CommandDefinition = {
  name: 'selftest',
  summary: 'grade the reference, every seeded fault and every valid variant on a tree',
  declare: (command) =>
    withGradingOptions(withStarterTree(command)).option(
      '--only <names>',
      'only these cases, with commas between; see `reference --list`',
      addNames,
    ),
  async run(command, context) {
    const { FAULTS, VARIANTS } = await import('@xv6-grade/kernel-patches');
    const { selftest } = await import('@xv6-grade/grader');
    const { only } = command.opts<{ only?: string[] }>();
    const cases = ['reference', ...[...FAULTS, ...VARIANTS].map(({ name }) => name)];
    for (const name of only ?? []) requireKnown('case', name, cases);
    const tree = await starterTree(command);
    const options = await context.gradeOptions();
    context.progress.step('Grading the first case...');
    const { ok, rows } = await selftest(tree, {
      ...options,
      only,
      onCase: (row, done, total) =>
        context.progress.step(`[${done}/${total}] ${row.name}: ${row.ok ? 'right' : 'WRONG'}`),
    });
    return { json: { ok, rows }, text: selftestText(rows), status: ok ? EXIT.done : EXIT.verdict };
  },
};
