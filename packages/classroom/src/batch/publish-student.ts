import { join } from 'node:path';
import { renderStudentPage } from '../html/index.ts';
import type { Person } from '../lms/student.ts';
import type { Adjustment } from './adjustments.ts';
import { writeAtomically, writeJson } from './files.ts';
import { type ClassRow, summarise } from './row.ts';
import type { Scored } from './score-best.ts';
import type { StudentStore } from './student-store.ts';

/** A student whose result and page are on disk. */
export interface Published {
  row: ClassRow;
  /** The zip of their sources, and the hash of what it was made from. */
  sources: { path: string; hash: string };
}

export function publishStudent(
  store: StudentStore,
  person: Person & { adjustments: Adjustment[] },
  { result, charts, index, tried }: Scored,
  hash: string,
): Published {
  const { adjustments, ...identity } = person;
  const row = summarise(identity, result, tried, adjustments, store.report);
  const page = renderStudentPage({
    name: row.name,
    result,
    charts,
    adjustments: row.adjustments,
    finalScore: row.score,
  });
  writeJson(store.resultPath, result);
  writeAtomically(join(store.out, store.report), page);
  return { row, sources: { path: store.sourcesPath(index), hash: `${hash} ${index}` } };
}
