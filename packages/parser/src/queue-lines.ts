import { z } from 'zod';
import { queueDeviations } from './queue-format.ts';

export const queueLineSchema = z.object({
  pids: z.array(z.int()),
  running: z.int().nullable(),
  offset: z.int().nonnegative(),
  /** With the line's own newline. */
  length: z.int().positive(),
  /** How the line differs from the required format; empty for every allowed form. */
  deviations: z.array(z.string()),
});
export type QueueLine = z.infer<typeof queueLineSchema>;
type Reading = Pick<QueueLine, 'pids' | 'running' | 'deviations'>;

// There is no word boundary in front, since the scheduler prints in the middle of others' words.
// All after the opening is optional, so a match never fails late and nothing is scanned twice.
const CANDIDATE = new RegExp(
  String.raw`(head|(?:ready|runnable|run)[ _]?(?:queue|list)|queue|(?:ready|runnable)(?= ?:)|(?=\|--))` +
    String.raw`((?:[-|:;,.=<>[\](){} \t\d]+|p(?:id)?(?= ?\d)|empty|head){0,256})` +
    String.raw`(tail[.,;:| \t]{0,16})?` +
    String.raw`(\r?\n?[ \t]{0,8}(?:currently |now )?(?:running|current)(?:[ \t_]{0,4}(?:process|proc|pid)){0,2}[ \t:=]{0,16}` +
    String.raw`(?:- )?[<[(]?(none|null|nil|idle|n/a|-?\d{1,9}|-)?[>\])]?\.?)?` +
    String.raw`[ \t]{0,64}(\r{0,2}\n|$)?`,
  'gi',
);

/** Finds the scheduler's queue lines, also in the middle of a word. Offsets are into `text`. */
export function parseQueueLines(text: string): QueueLine[] {
  const lines: QueueLine[] = [];
  eachQueueLine(text, ({ pids, running, deviations }, offset, length) => {
    lines.push({ pids: pids.slice(), running, offset, length, deviations: deviations.slice() });
  });
  return lines;
}

/** The text as it would stand with queue printing off. */
export function withoutQueueLines(text: string): string {
  const pieces: string[] = [];
  let end = 0;
  eachQueueLine(text, (_, offset, length) => {
    pieces.push(text.slice(end, offset));
    end = offset + length;
  });
  pieces.push(text.slice(end));
  return withoutPadding(pieces).join('');
}

function eachQueueLine(
  text: string,
  visit: (reading: Reading, offset: number, length: number) => void,
): void {
  // A run repeats a few dozen lines thousands of times.
  const known = new Map<string, Reading | null>();
  for (const match of text.matchAll(CANDIDATE)) {
    let reading = known.get(match[0]);
    if (reading === undefined) known.set(match[0], (reading = read(match)));
    if (reading) visit(reading, match.index, match[0].length);
  }
}

function read(match: RegExpExecArray): Reading | null {
  const [, opening = '', body = '', tail, runningPart, runningValue, lineEnd] = match;
  const pids = (body.match(/\d{1,9}/g) ?? []).map(Number);
  const framed = opening !== '' && (body.includes('|') || /[:=[]/.test(body) || pids.length > 0);
  const listed = framed && lineEnd !== undefined && /\d|\||empty|\[\s*\]/i.test(body);
  if (tail === undefined && runningValue === undefined && !listed) return null;

  const pid = Number(runningValue);
  return {
    pids,
    running: pid > 0 ? pid : null,
    deviations: queueDeviations({ opening, body, tail, runningPart, runningValue, lineEnd }),
  };
}

/** Some kernels print a spare newline before or after every queue line, which splits words too. */
function withoutPadding(pieces: string[]): string[] {
  const last = pieces.length - 1;
  const blanks = pieces.slice(1, last).filter((piece) => piece === '\n').length;
  if (blanks < 2) return pieces;
  if (pieces.every((piece, at) => at === 0 || piece.startsWith('\n'))) {
    return pieces.map((piece, at) => (at === 0 ? piece : piece.slice(1)));
  }
  if (pieces.every((piece, at) => at === last || piece.endsWith('\n'))) {
    return pieces.map((piece, at) => (at === last ? piece : piece.slice(0, -1)));
  }
  return pieces;
}
