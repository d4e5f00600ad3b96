import type { Prints } from './fingerprints.ts';

/** The fingerprints that exactly the same submissions have. */
export interface Holding {
  /** How many fingerprints, and how many submissions have them. */
  prints: number;
  holders: number;
  /** The submissions, as a chain from the last to the first. */
  last: number;
  earlier: Holding | null;
}

/**
 * Groups fingerprints by who has them. Code that went round a class is then one holding, and not
 * thousands of fingerprints that each list the whole class.
 */
export function holdingsOf(submissions: Prints[]): Holding[][] {
  const byPrint = new Map<number, Holding>();
  submissions.forEach((prints, last) => {
    const successors = new Map<Holding | null, Holding>();
    for (const hash of prints) {
      const earlier = byPrint.get(hash) ?? null;
      let holding = successors.get(earlier);
      if (!holding) {
        holding = { prints: 0, holders: (earlier?.holders ?? 0) + 1, last, earlier };
        successors.set(earlier, holding);
      }
      byPrint.set(hash, holding);
    }
  });

  const held = submissions.map((): Holding[] => []);
  for (const holding of byPrint.values()) {
    if (holding.prints++ > 0) continue;
    for (const index of holdersOf(holding)) held[index]?.push(holding);
  }
  return held;
}

export function holdersOf(holding: Holding): number[] {
  const holders: number[] = [];
  for (let link: Holding | null = holding; link; link = link.earlier) holders.push(link.last);
  return holders;
}
