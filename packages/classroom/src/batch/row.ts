import type { Result } from '@xv6-grade/grader';
import type { Person } from '../lms/student.ts';
import type { Adjustment } from './adjustments.ts';

/** All that a run keeps in memory of one student. */
export interface ClassRow extends Person {
  status: Result['status'];
  /** With the adjustments. */
  score: number | null;
  unadjustedScore: number | null;
  maxScore: number;
  sections: Result['sections'];
  lost: { id: string; title: string }[];
  /** What each adjustment really changed. */
  adjustments: { points: number; reason: string }[];
  /** The file that was graded. */
  file: string;
  problem: string | null;
  flags: string[];
  /** The student's page, relative to the output folder. */
  report: string;
}

function round(points: number): number {
  return Math.round(points * 100) / 100;
}

/**
 * Applies adjustments in order, never going below 0. A rejected submission counts from 0. Points
 * cannot be added to the grader's own error, which is no score at all; a score can still be set.
 */
function adjust(
  result: Result,
  adjustments: Adjustment[],
): Pick<ClassRow, 'score' | 'adjustments'> {
  let { score } = result;
  const applied = adjustments.flatMap(({ kind, amount, reason }) => {
    if (score === null && result.status === 'error' && kind === 'points') return [];
    const before = score ?? 0;
    score = round(Math.max(0, kind === 'score' ? amount : before + amount));
    return [{ points: round(score - before), reason }];
  });
  return { score, adjustments: applied };
}

function severalFilesFlag({ sent }: Person, file: string, tried: number): string[] {
  if (sent.length < 2 && tried < 2) return [];
  const why = tried > 1 ? `, the best of the ${tried} that were tried` : '';
  return [`Sent ${sent.length} files (${sent.join(', ')}). ${file} counts${why}.`];
}

/** `tried` is the number of the student's files that were graded; `result` is the best of them. */
export function summarise(
  person: Person,
  result: Result,
  tried: number,
  adjustments: Adjustment[],
  report: string,
): ClassRow {
  const row: ClassRow = {
    ...person,
    status: result.status,
    ...adjust(result, adjustments),
    unadjustedScore: result.score,
    maxScore: result.maxScore,
    sections: result.sections,
    lost: result.checks
      .filter(({ status }) => status !== 'pass')
      .map(({ id, title }) => ({ id, title })),
    file: result.submission,
    problem: result.problem?.message ?? null,
    flags: [
      ...severalFilesFlag(person, result.submission, tried),
      ...(person.late ? ['Canvas marks this submission late.'] : []),
      ...result.flags,
    ],
    report,
  };
  // A piece of a long string keeps the whole of it alive. A copy lets the evidence go.
  return structuredClone(row);
}
