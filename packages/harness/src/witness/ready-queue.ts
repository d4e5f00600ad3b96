import type { Life, Turn } from './life.ts';
import type { Dispatch } from './timeline.ts';

/**
 * Rebuilds the ready queue at each turn. Under round robin everyone who is runnable runs before
 * anyone runs twice, so the turns that follow give the order with no knowledge of table slots.
 *
 * `firstTurn` is the number of turns that came before `turns`.
 */
export function withReadyQueues(turns: Turn[], firstTurn: number): Dispatch[] {
  const lastTurnOf = new Map<Life, Turn>();

  return turns.map((turn, index) => {
    const ready: number[] = [];
    const unsure: number[] = [];
    const turnsBegun = firstTurn + index;

    for (const life of nextRound(turns, index)) {
      const { pid, calledInTurn, returnedInTurn } = life.birth;
      if (calledInTurn > turnsBegun) continue;
      const isNew = !lastTurnOf.has(life) && calledInTurn > firstTurn;
      const certain = isNew
        ? returnedInTurn !== null && returnedInTurn <= turnsBegun
        : lastTurnOf.get(life)?.preempted;
      ready.push(pid);
      if (!certain) unsure.push(pid);
    }

    lastTurnOf.set(turn.life, turn);
    const { from, to, wrote, said } = turn;
    return { pid: turn.life.birth.pid, from, to, wrote, said, ready, unsure };
  });
}

function nextRound(turns: Turn[], index: number): Life[] {
  const seen = new Set<Life>();
  for (let turn = turns[index]; turn && !seen.has(turn.life); turn = turns[++index]) {
    seen.add(turn.life);
  }
  return [...seen].slice(1);
}
