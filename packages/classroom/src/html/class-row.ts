import type { Result } from '@xv6-grade/grader';

export interface ClassPageRow {
  name: string;
  id: string;
  /** The student's page, as a path relative to the class page, not URL-encoded. May be empty. */
  link: string;
  status: Result['status'];
  score: number | null;
  maxScore: number;
  sections: Result['sections'];
  /** The checks that did not pass. */
  lost: { id: string; title: string }[];
  flags: string[];
}

export function needsLook(row: ClassPageRow): boolean {
  return row.status !== 'graded' || row.flags.length > 0;
}
