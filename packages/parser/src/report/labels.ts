import type { ReportField } from './schema.ts';

export type Column = ReportField | 'pid';

export interface Label {
  column: Column;
  /** The label as printed, if it is none of the handout's. */
  unusual: string | null;
}

// For each column: the handout's names, then others that plainly mean the same.
// Names are letters only, and the others may be followed by "time".
// Names as short as "et" are left out: woven I/O lines spell them by chance.
const NAMES: Record<Column, [handout: string, others: string]> = {
  pid: ['child', 'pid process proc id p childpid childid childprocess processid processpid'],
  creationTime: ['ctime creationtime', 'creation create created born birth arrival arrived'],
  startTime: [
    'stime starttime',
    'start started starting begin began firstrun firstscheduled scheduled',
  ],
  endTime: [
    'etime endtime',
    'end ended ending exit exited finish finished completion completed termination terminated',
  ],
  ioTime: ['iotime', 'io iowait inputoutput'],
  runTime: ['rtime runtime', 'run running ran rutime cpu execution exec'],
  waitTime: ['wtime waittime waitingtime', 'wait waiting waited wt'],
  turnaround: ['turnaroundtime turnaround tat', 'tat ta turn'],
  response: ['responsetime response', 'resp responce reponse'],
};

const LABELS = new Map<string, { column: Column; usual: boolean }>();
for (const column of Object.keys(NAMES) as Column[]) {
  const [handout, others] = NAMES[column];
  for (const name of others.split(' ')) {
    LABELS.set(name, { column, usual: false });
    if (column !== 'pid') LABELS.set(`${name}time`, { column, usual: false });
  }
  for (const name of handout.split(' ')) LABELS.set(name, { column, usual: true });
}

const FILLER = /^(?:is|was|of|the|for|all|at|in|with|ticks?|ms|no|number|processes|children)$/i;
const AVERAGE = /(?<![a-z])(?:averages?|avg|means?(?![a-z]))|(?:average|avg)(?![a-z])/gi;
/** "turn around time" */
export const MAX_LABEL_WORDS = 3;

/** The words of a stretch of text that can be part of a label. */
export function labelWords(text: string): string[] {
  const words = text.replace(AVERAGE, ' ').match(/i\/o|[a-z]+/gi) ?? [];
  return words.filter((word) => !FILLER.test(word));
}

export function mentionsAverage(text: string): boolean {
  return text.search(AVERAGE) >= 0;
}

/** The label that is exactly these words. */
export function labelOf(words: string[]): Label | null {
  const known = LABELS.get(words.join('').replace('/', '').toLowerCase());
  return known ? { column: known.column, unusual: known.usual ? null : words.join(' ') } : null;
}

/** The longest label that the words end with, and the words before it. */
export function lastLabel(words: string[]): { label: Label; before: string[] } | null {
  for (let count = Math.min(MAX_LABEL_WORDS, words.length); count > 0; count--) {
    const label = labelOf(words.slice(-count));
    if (label) return { label, before: words.slice(0, -count) };
  }
  return null;
}
