import type { SimilarityReport } from '@xv6-grade/classroom';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { CommandDefinition } from '../command.ts';
import { unreadableList, withComparison, withComparisonInputs } from '../comparison.ts';
import { UsageError } from '../outcome.ts';
import { count, list, oneLine, paragraphs, table } from '../terminal/layout.ts';

const PRINTED_PAIRS = 10;

export const similarityCommand: CommandDefinition = {
  name: 'similarity',
  summary: 'rank pairs of submissions by the added code that they share; needs no toolchain',
  declare: (command) =>
    withComparisonInputs(command).option('--out <file>', 'the page to write', 'similarity.html'),
  async run(command, context) {
    const { out } = command.opts<{ out: string }>();
    // The page replaces what is there, which must not be a download or a folder.
    if (!/\.html?$/i.test(out)) throw new UsageError(`--out must name an .html file, not ${out}.`);
    const { compareSubmissions, renderSimilarityPage } = await import('@xv6-grade/classroom');
    const report = await withComparison(command, context, (input) => {
      if (input.submissions.length >= 2) return compareSubmissions(input);
      throw new UsageError('There is only one submission, and a comparison needs two.');
    });
    if (report.compared < 2) {
      throw new UsageError(
        paragraphs('Fewer than two submissions can be read.', notCompared(report)),
      );
    }
    await mkdir(dirname(out), { recursive: true });
    await writeFile(out, renderSimilarityPage(report));
    return { json: report, text: similarityText(report, out) };
  },
};

function notCompared({ unreadable }: SimilarityReport): string {
  return unreadableList('Not compared', unreadable);
}

function similarityText(report: SimilarityReport, out: string): string {
  const rows = report.pairs
    .slice(0, PRINTED_PAIRS)
    .map(({ score, left, right }) => [Math.round(score), oneLine(left.name), oneLine(right.name)]);
  return paragraphs(
    `Compared ${count(report.compared, 'submission')}. This is advice, and it never changes a score.`,
    rows.length > 0
      ? table(['>Score', 'First', 'Second'], rows)
      : 'No two share code of their own.',
    list(
      'Groups with nearly the same solution',
      report.groups.map((names) => names.join(', ')),
    ),
    notCompared(report),
    list('Notes', report.notes),
    `The whole ranking, with the matches side by side: ${oneLine(out)}`,
  );
}
