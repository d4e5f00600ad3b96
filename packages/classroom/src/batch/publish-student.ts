import {
  chartRuns,
  type Config,
  type Evidence,
  failedEvidence,
  type Result,
  type RunChart,
  scoreEvidence,
} from '@xv6-grade/grader';
import { join } from 'node:path';
import { renderStudentPage } from '../html/index.ts';
import type { Person } from '../lms/student.ts';
import type { Adjustment } from './adjustments.ts';
import { writeAtomically, writeJson } from './files.ts';
import { type ClassRow, summarise } from './row.ts';
import type { StudentStore } from './student-store.ts';

/** Of a student's files, the one that counts. */
export interface Scored {
  result: Result;
  charts: RunChart[];
  index: number;
  tried: number;
}

/** A student whose result and page are on disk. */
export interface Published {
  row: ClassRow;
  /** The zip of their sources, and the hash of what it was made from. */
  sources: { path: string; hash: string };
}

/** The grader's error comes first: until that file is graded, the best is not known. */
function rank({ status, score }: Result): number {
  return status === 'error' ? Number.MAX_SAFE_INTEGER : (score ?? -1);
}

/** A fault in the grader's checks or charts is one student's `error`, not the end of the run. */
function score(evidence: Evidence, config: Config): Pick<Scored, 'result' | 'charts'> {
  try {
    return { result: scoreEvidence(evidence, config), charts: chartRuns(evidence) };
  } catch (error) {
    const failed = failedEvidence(evidence.submission, error, config);
    return { result: scoreEvidence(failed, config), charts: [] };
  }
}

/** The highest score counts, and of equals the first. */
export function scoreBest(all: Evidence[], config: Config): Scored {
  return all
    .map((evidence, index) => ({ ...score(evidence, config), index, tried: all.length }))
    .reduce((best, next) => (rank(next.result) > rank(best.result) ? next : best));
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
