import type { Birth, Life } from './life.ts';

/**
 * Gives each process its pid and its `fork`. Pids rise by one with each fork, and children first
 * run in the order of their forks. Where a process states its pid, that settles both.
 */
export class Births {
  private all: Birth[] = [];
  private firstOfCommand = 0;
  private nextPid = 1;
  private anchored = false;

  add(parent: Life | null, tick: number, turn: number): Birth {
    const birth: Birth = {
      pid: this.nextPid++,
      parent,
      window: { from: tick, to: tick },
      calledInTurn: turn,
      returnedInTurn: null,
      life: null,
    };
    this.all.push(birth);
    return birth;
  }

  /** Forks that made no process by now have failed, and must not claim a later one. */
  beginCommand(): void {
    this.firstOfCommand = this.all.length;
  }

  ofCommand(): Birth[] {
    return this.all.slice(this.firstOfCommand);
  }

  oldestUnborn(): Birth | undefined {
    return this.ofCommand().find((birth) => birth.life === null);
  }

  identify(life: Life, pid: number): void {
    const guessed = life.birth;
    const actual = this.anchored ? this.ofCommand().find((birth) => birth.pid === pid) : undefined;
    if (actual) {
      guessed.life = actual.life;
      if (guessed.life) guessed.life.birth = guessed;
      actual.life = life;
      life.birth = actual;
    } else {
      // The kernel counts from elsewhere than 1, or a failed fork used up no pid.
      const drift = pid - guessed.pid;
      const since = this.anchored ? this.all.indexOf(guessed) : 0;
      for (const birth of this.all.slice(since)) birth.pid += drift;
      this.nextPid += drift;
    }
    this.anchored = true;
  }
}
