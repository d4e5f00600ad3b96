import { withoutQueueLines } from '../queue-lines.ts';
import { mentionsAverage } from '../report/labels.ts';
import { parseReport } from '../report/parse.ts';
import type { Report } from '../report/schema.ts';
import { plainText } from '../terminal.ts';

export interface Run {
  /** The arguments typed after `benchmark`, if the log shows the command. */
  input: string | null;
  /** Plain text, free of queue lines. */
  text: string;
  report: Report;
}

const COMMAND = /\$[ \t]{1,8}(?:\.?\/)?benchmark(?![\w.])(.*)/;

/** Cuts a log at each benchmark command, and after each finished report where prompts are missing. */
export function splitRuns(log: string): Run[] {
  // Splitting on a pattern with one group gives: text, arguments, text, arguments, text...
  const parts = withoutQueueLines(singleSpaced(plainText(log))).split(COMMAND);
  return parts.flatMap((part, at) => {
    if (at % 2 === 1) return [];
    const input = parts[at - 1]?.trim() ?? null;
    return splitAfterReports(part).map((text) => ({ input, text, report: parseReport(text) }));
  });
}

/** Undoes a conversion that doubled every line end. Woven lines are told apart by counting those. */
function singleSpaced(text: string): string {
  return /[^\n]\n[^\n]/.test(text) ? text : text.replaceAll('\n\n', '\n');
}

function splitAfterReports(text: string): string[] {
  const pieces = splitAfterAverages(text);
  if (pieces.length === 1) return pieces;
  const runs: string[][] = [[]];
  let reported = false;
  for (const piece of pieces) {
    const reports = parseReport(piece).children.length > 0;
    if (reports && reported) runs.push([]);
    runs.at(-1)?.push(piece);
    reported ||= reports;
  }
  return runs.map((run) => run.join(''));
}

function splitAfterAverages(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  let afterAverage = false;
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const isAverage = mentionsAverage(line) && /\d/.test(line);
    if (afterAverage && !isAverage) {
      pieces.push(text.slice(start, index));
      start = index;
    }
    afterAverage = isAverage;
  }
  return [...pieces, text.slice(start)];
}
