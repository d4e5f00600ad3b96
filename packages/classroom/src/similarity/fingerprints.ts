import { WinnowFilter } from '@dodona/dolos-core';
import type { SourceFile } from './sources.ts';
import { type Unit, readUnits } from './tokens.ts';

/** Distinct hashes in rising order. */
export type Prints = Uint32Array;

/** A fingerprint and the lines that it covers. */
export interface PlacedPrint {
  hash: number;
  firstLine: number;
  lastLine: number;
}

/** Tokens in a fingerprint: more than the head of a `for` loop, which all programs share. */
const LENGTH = 20;
/** One fingerprint is kept of every four in a row, so any common run of 23 tokens is found. */
const WINDOW = 4;

const winnowed = new WinnowFilter(LENGTH, WINDOW);
const unwinnowed = new WinnowFilter(LENGTH, 1);

export function placedPrints({ tokens, lines }: Unit): PlacedPrint[] {
  return winnowed.fingerprints(tokens).map(({ hash, start, stop }) => ({
    hash,
    firstLine: lines[start] ?? 0,
    lastLine: lines[stop] ?? 0,
  }));
}

/** Gives the fingerprints of submissions, less the starter's. Each distinct file is read once. */
export class Fingerprinter {
  private readonly byDigest = new Map<string, Prints>();
  private readonly starter = new Set<number>();

  constructor(starterFiles: SourceFile[]) {
    // An edit shifts which fingerprints winnowing keeps near it, so all of the starter's count.
    for (const { text, digest } of starterFiles) {
      this.byDigest.set(digest, new Uint32Array());
      for (const hash of hashesOf(text, unwinnowed)) this.starter.add(hash);
    }
  }

  /** Submissions with the same file share one list. */
  printsOf({ text, digest }: SourceFile): Prints {
    const prints =
      this.byDigest.get(digest) ??
      toPrints(hashesOf(text, winnowed).filter((hash) => !this.starter.has(hash)));
    this.byDigest.set(digest, prints);
    return prints;
  }
}

export function toPrints(hashes: ArrayLike<number>): Prints {
  return Uint32Array.from(hashes)
    .sort()
    .filter((hash, at, sorted) => hash !== sorted[at - 1]);
}

export function union(lists: Prints[]): Prints {
  const all = new Uint32Array(lists.reduce((length, list) => length + list.length, 0));
  let length = 0;
  for (const list of lists) {
    all.set(list, length);
    length += list.length;
  }
  return toPrints(all);
}

export function intersection(a: Prints, b: Prints): Prints {
  let at = 0;
  return a.filter((hash) => {
    while ((b[at] ?? Infinity) < hash) at++;
    return b[at] === hash;
  });
}

function hashesOf(text: string, filter: WinnowFilter): number[] {
  return readUnits(text).flatMap(({ tokens }) =>
    tokens.length < LENGTH ? [] : filter.fingerprints(tokens).map(({ hash }) => hash),
  );
}
