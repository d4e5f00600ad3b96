import { openSubmission, withWorkFolder, WORK_MARKERS, writeZip } from '@xv6-grade/grader';
import { readFileSync } from 'node:fs';
import { filesUnder } from '../lms/digest.ts';

const SOURCE = /(\.(c|h|s|pl|ld|mk)|(^|\/)(gnu)?makefile)$/i;
/** Far above any source file that a person wrote, and any tree of them. */
const MOST_FILE_BYTES = 2 ** 20;
const MOST_BYTES = 8 * 2 ** 20;

/** Keeps a submission's source files, so that a rescore or a merge can compare without the input. */
export function saveSources(submission: string, toFile: string): Promise<void> {
  return withWorkFolder(async (folder) => {
    const { tree } = await openSubmission(submission, folder, { workMarkers: WORK_MARKERS });
    let bytes = 0;
    const entries = [...filesUnder(tree)]
      .filter(({ name, stats }) => stats.isFile() && SOURCE.test(name) && !/[\\:]/.test(name))
      .filter(({ stats }) => stats.size <= MOST_FILE_BYTES)
      .sort((a, b) => a.stats.size - b.stats.size)
      .filter(({ stats }) => (bytes += stats.size) <= MOST_BYTES)
      .map(({ name, path }) => ({ name, data: readFileSync(path) }));
    await writeZip(entries, toFile);
  });
}
