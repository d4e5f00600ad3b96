import { openSubmission, zipFolder } from '@xv6-grade/grader';
import { cp, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Bench, gradeClassFolder } from './measure.ts';
import { total } from './stopwatch.ts';

export interface Rescoring {
  size: number;
  seconds: number;
  /** The higher of the two runs over all results, the first of which compares them too. */
  peakMegabytes: number;
}

const NEW_WEIGHTS = { weights: { 'build.boots': 14 } };

/**
 * Time and memory to rescore stored results under new weights and write every output again. One
 * submission is graded, and its stored files are copied for the rest: each is read and scored apart.
 */
export async function measureRescore(bench: Bench, size: number): Promise<Rescoring> {
  bench.say(`Storing ${size} results`);
  const folder = await mkdtemp(join(bench.folder, 'rescore-'));
  const at = (...names: string[]): string => join(folder, ...names);
  const upload = (id: number): string => at('in', `Student_${id}_assignsubmission_file`, 'lab.zip');
  const words = [at('in'), '--out', at('out')];

  await zipFolder((await openSubmission(bench.submission, folder)).tree, at('lab.zip'));
  await cp(at('lab.zip'), upload(1));
  const [first] = (await gradeClassFolder(bench, words)).rows;
  const stored = at('out', dirname(first?.report ?? ''));
  for (let id = 2; id <= size; id++) {
    await cp(upload(1), upload(id));
    await cp(stored, stored.replace(/1$/, String(id)), { recursive: true });
  }
  // This run leaves the folder as a whole class's run does.
  const whole = await gradeClassFolder(bench, words);

  bench.say(`Rescoring ${size} results`);
  await writeFile(at('weights.json'), JSON.stringify(NEW_WEIGHTS));
  const { ran, rows, stages, peakMegabytes } = await gradeClassFolder(bench, [
    ...words,
    '--config',
    at('weights.json'),
  ]);
  if (ran > 0 || rows.length !== size || rows.some(({ score }) => score === first?.score)) {
    throw new Error(`The rescore built ${ran} of ${rows.length} again, or left a score as it was.`);
  }
  return {
    size,
    seconds: total(stages),
    peakMegabytes: Math.max(whole.peakMegabytes, peakMegabytes),
  };
}
