import { type PlacedPrint, placedPrints } from './fingerprints.ts';
import type { Excerpt, Match } from './report.ts';
import type { SourceFile } from './sources.ts';
import { readUnits } from './tokens.ts';

/** A unit of a submission that holds some of its own code. */
export interface Passage {
  file: string;
  /** The lines from the first fingerprint to the last. */
  firstLine: number;
  lines: string[];
  prints: PlacedPrint[];
}

const MAX_MATCHES = 12;
const MIN_MATCH_PRINTS = 2;
const MAX_LINES = 120;
const MAX_LINE_LENGTH = 200;
/** Far more than a solution has. It bounds the work that a padded submission can cause. */
const MAX_PASSAGES = 200;

/** The parts of a submission in which any of the `wanted` fingerprints stand, the richest first. */
export function findPassages(files: SourceFile[], wanted: Set<number>): Passage[] {
  const passages = files.flatMap(({ path, text }) => {
    const lines = text.split('\n');
    return readUnits(text).flatMap((unit) => {
      const prints = placedPrints(unit).filter(({ hash }) => wanted.has(hash));
      const [first, last] = [prints[0], prints.at(-1)];
      if (!first || !last) return [];
      const { firstLine } = first;
      return { file: path, firstLine, lines: lines.slice(firstLine - 1, last.lastLine), prints };
    });
  });
  return passages.sort((a, b) => b.prints.length - a.prints.length).slice(0, MAX_PASSAGES);
}

/** Each left passage with each right one that has any of its fingerprints, and which they are. */
function overlaps(
  left: Passage[],
  right: Passage[],
): { a: Passage; b: Passage; shared: number[] }[] {
  const holders = new Map<number, Set<number>>();
  left.forEach(({ prints }, at) => {
    for (const { hash } of prints)
      holders.set(hash, (holders.get(hash) ?? new Set<number>()).add(at));
  });
  const byLeft = left.map((a) => ({ a, others: new Map<Passage, number[]>() }));
  for (const b of right) {
    for (const { hash } of b.prints) {
      for (const at of holders.get(hash) ?? []) {
        const others = byLeft[at]?.others;
        if (!others?.get(b)?.push(hash)) others?.set(b, [hash]);
      }
    }
  }
  return byLeft.flatMap(({ a, others }) => [...others].map(([b, shared]) => ({ a, b, shared })));
}

/** Pairs up passages, those with the most in common first. No fingerprint is shown twice. */
export function matchPassages(left: Passage[], right: Passage[]): Match[] {
  const candidates = overlaps(left, right).filter(
    ({ shared }) => shared.length >= MIN_MATCH_PRINTS,
  );
  candidates.sort((x, y) => y.shared.length - x.shared.length);

  const shown = new Set<number>();
  const matches: Match[] = [];
  for (const { a, b, shared } of candidates) {
    const fresh = new Set(shared.filter((hash) => !shown.has(hash)));
    if (fresh.size < MIN_MATCH_PRINTS) continue;
    for (const hash of fresh) shown.add(hash);
    const all = new Set(shared);
    if (matches.push({ left: excerpt(a, all), right: excerpt(b, all) }) === MAX_MATCHES) break;
  }
  return matches;
}

function excerpt({ file, firstLine, lines, prints }: Passage, shared: Set<number>): Excerpt {
  const spans = prints.filter(({ hash }) => shared.has(hash));
  const from = spans[0]?.firstLine ?? firstLine;
  const lastLine = spans.at(-1)?.lastLine ?? from;
  const shown = lines.slice(from - firstLine, lastLine - firstLine + 1).slice(0, MAX_LINES);
  return {
    file,
    firstLine: from,
    lastLine,
    lines: shown.map((text, at) => ({
      text: text.slice(0, MAX_LINE_LENGTH),
      matched: spans.some((span) => span.firstLine <= from + at && from + at <= span.lastLine),
    })),
  };
}
