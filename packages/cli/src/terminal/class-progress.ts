import type { ClassProgress, ClassRow } from '@xv6-grade/classroom';
import { oneLine, points } from './layout.ts';

const BAR_WIDTH = 24;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function outcome({ name, status, score, maxScore }: ClassRow): string {
  return `${oneLine(name)}: ${score === null ? status : `${points(score)}/${points(maxScore)}`}`;
}

/** A bar that replaces itself on a terminal, or else a line for the log. */
export function classProgressLine(progress: ClassProgress, withBar: boolean): string {
  const { done, total, secondsLeft, row } = progress;
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
  const left = secondsLeft === null || done === total ? '' : `, ${duration(secondsLeft)} left`;
  const last = row === null ? 'Grading...' : outcome(row);
  return withBar
    ? `[${bar}] ${done}/${total}${left}  ${last}`
    : `[${done}/${total}${left}] ${last}`;
}
