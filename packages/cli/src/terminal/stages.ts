import type { Stage } from '@xv6-grade/grader';
import type { Progress } from './progress.ts';

export const STAGE_MESSAGES: Record<Stage, string> = {
  intake: 'Opening the submission...',
  build: 'Building...',
  run: 'Running in QEMU...',
  score: 'Scoring...',
};

export function showStages(progress: Progress): (stage: Stage) => void {
  return (stage) => progress.step(STAGE_MESSAGES[stage]);
}
