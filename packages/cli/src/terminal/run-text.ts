import type { ChartDispatch, ChartProcess, RunChart } from '@xv6-grade/grader';
import { colors, paragraphs, table } from './layout.ts';

const TIMES = ['creationTime', 'startTime', 'endTime', 'runTime'] as const;
const DISPATCHES_SHOWN = 12;

function timesRow(child: ChartProcess): (string | number)[] {
  const both = (time: (typeof TIMES)[number]): string =>
    `${child[time] ?? '-'} (${child.reported?.[time] ?? '-'})`;
  return [child.pid, ...TIMES.map(both)];
}

function queueRow({ from, pid, ready, printed }: ChartDispatch): (string | number)[] {
  return [from, pid, ready.join(' '), printed === null ? '(none)' : printed.join(' ')];
}

/** The emulator's view of a run, beside the program's own. */
export function runText({ processes, dispatches }: RunChart): string {
  const children = processes.filter(({ role }) => role === 'child');
  const contested = dispatches.filter(({ ready }) => ready.length > 0);
  // The longest queue is where a wrong order shows best.
  const longest = contested.reduce((most, { ready }) => Math.max(most, ready.length), 0);
  const first = contested.findIndex(({ ready }) => ready.length === longest);
  const start = Math.max(0, Math.min(first, contested.length - DISPATCHES_SHOWN));
  const shown = contested.slice(start, start + DISPATCHES_SHOWN);
  const times = [
    colors.bold('Ticks as the emulator saw them (and as reported)'),
    table(['>pid', ...TIMES.map((time) => `>${time.replace('Time', '')}`)], children.map(timesRow)),
  ];
  const queue = [
    colors.bold(`Ready queue, at ${shown.length} of ${contested.length} dispatches with a queue`),
    table(['>tick', '>runs', 'waiting', 'printed'], shown.map(queueRow)),
  ];
  return paragraphs(
    children.length === 0 ? 'The emulator saw no children.' : times.join('\n'),
    shown.length === 0 ? 'No process had to wait for another.' : queue.join('\n'),
  );
}
