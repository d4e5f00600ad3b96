/** Seconds by stage, in the order in which the stages ran. */
export type Stages = Record<string, number>;

export class Stopwatch {
  readonly stages: Stages = {};
  private last = performance.now();

  /** Gives the time since the last lap to `stage`. */
  lap(stage: string): void {
    const now = performance.now();
    this.stages[stage] = (this.stages[stage] ?? 0) + (now - this.last) / 1000;
    this.last = now;
  }
}

export function total(stages: Stages): number {
  return Object.values(stages).reduce((sum, seconds) => sum + seconds, 0);
}

/** The run of middle length; of an even number, the shorter of the middle two. */
export function medianRun(runs: Stages[]): Stages {
  const sorted = runs.toSorted((a, b) => total(a) - total(b));
  return sorted[Math.floor((sorted.length - 1) / 2)] ?? {};
}
