import type { Prints } from './fingerprints.ts';
import { type Holding, holdersOf, holdingsOf } from './holdings.ts';

export interface RankedPair {
  /** Indexes of submissions, the lower first. */
  left: number;
  right: number;
  /** From 0 to 1. */
  score: number;
  shared: number;
}

/** Fewer fingerprints than this, two or three lines, match by chance. */
const MIN_SHARED = 8;
/** Listing only each submission's closest few keeps a large ring from burying all other pairs. */
const NEIGHBOURS = 3;
/** Code that much of the class has still counts for a little. */
const MIN_WEIGHT = 0.25;
/** Added to each submission's size, so that a few lines that match in full do not rank first. */
const DOUBT_PRINTS = 10;

/**
 * Scores a pair by how much of the smaller submission is in the other, so that padding a copy hides
 * nothing. A fingerprint weighs more the fewer submissions have it.
 */
export function rankPairs(submissions: Prints[]): RankedPair[] {
  const holdings = holdingsOf(submissions);
  const weightOf = ({ prints, holders }: Pick<Holding, 'prints' | 'holders'>): number =>
    prints * Math.max(MIN_WEIGHT, Math.log((submissions.length + 1) / holders));
  const doubt = weightOf({ prints: DOUBT_PRINTS, holders: 2 });
  const sizes = holdings.map((held) => held.reduce((size, one) => size + weightOf(one), doubt));

  const pairs = new Map<string, RankedPair>();
  holdings.forEach((held, index) => {
    const overlaps = sizes.map((size, other) => ({ other, size, weight: 0, shared: 0 }));
    for (const holding of held) {
      const weight = weightOf(holding);
      for (const other of holdersOf(holding)) {
        const overlap = overlaps[other];
        if (!overlap) continue;
        overlap.weight += weight;
        overlap.shared += holding.prints;
      }
    }
    const closest = overlaps
      .filter(({ other, shared }) => other !== index && shared >= MIN_SHARED)
      .map(({ other, size, weight, shared }) => ({
        left: Math.min(index, other),
        right: Math.max(index, other),
        score: weight / Math.min(size, sizes[index] ?? size),
        shared,
        // Among equal scores, the pair with the least code besides is the closer one.
        larger: Math.max(size, sizes[index] ?? size),
      }))
      .sort((a, b) => b.score - a.score || a.larger - b.larger)
      .slice(0, NEIGHBOURS);
    for (const pair of closest) pairs.set(`${pair.left} ${pair.right}`, pair);
  });
  return [...pairs.values()].sort(
    (a, b) => b.score - a.score || a.left - b.left || a.right - b.right,
  );
}
