import type { Prints } from './fingerprints.ts';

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
  const holders = new Map<number, number[]>();
  submissions.forEach((prints, index) => {
    for (const hash of prints) if (!holders.get(hash)?.push(index)) holders.set(hash, [index]);
  });
  const holdersOf = (hash: number): number[] => holders.get(hash) ?? [];
  const weightOf = (count: number): number =>
    Math.max(MIN_WEIGHT, Math.log((submissions.length + 1) / count));
  const sizes = submissions.map((prints) =>
    prints.reduce(
      (size, hash) => size + weightOf(holdersOf(hash).length),
      DOUBT_PRINTS * weightOf(2),
    ),
  );

  const pairs = new Map<string, RankedPair>();
  submissions.forEach((prints, index) => {
    const overlaps = sizes.map((size, other) => ({ other, size, weight: 0, shared: 0 }));
    for (const hash of prints) {
      const others = holdersOf(hash);
      const weight = weightOf(others.length);
      for (const other of others) {
        const overlap = overlaps[other];
        if (!overlap) continue;
        overlap.weight += weight;
        overlap.shared++;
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
