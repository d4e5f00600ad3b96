import { type Prints, toPrints, union } from './fingerprints.ts';

export interface OwnCode {
  /** Each submission's fingerprints, less what nearly everyone shares. */
  prints: Prints[];
  /** Each submission's family, named by the index of its first member. */
  families: number[];
}

/** Submissions that differ in fewer fingerprints, about 60 lines, are one solution with edits. */
const FAMILY_DISTANCE = 250;
/** The share of families that counts as nearly everyone. */
const NEARLY_EVERYONE = 0.75;
/** Two solutions that share code are a finding. Only with no starter must it pass for starter code. */
const FEWEST_SHARERS = { withStarter: 3, withoutStarter: 2 };
/** Starter code that most students edit is rare, and makes untouched trees look alike. */
const STARTER_REMNANT = 60;

/**
 * Leaves out what nearly everyone shares. Near copies vote once, as a family: otherwise a solution
 * that went round the class would pass for boilerplate and hide every copy of itself.
 */
export function findOwnCode(submissions: Prints[][], hasStarter: boolean): OwnCode {
  const families = findFamilies(submissions);
  const voters = submissions.filter((_, at) => families[at] === at);
  const fewest = hasStarter ? FEWEST_SHARERS.withStarter : FEWEST_SHARERS.withoutStarter;
  const common = heldByAtLeast(Math.max(fewest, NEARLY_EVERYONE * voters.length), voters);
  const prints = submissions
    .map((files) => union(files).filter((hash) => !common.has(hash)))
    .map((own) => (hasStarter || own.length >= STARTER_REMNANT ? own : new Uint32Array()));
  return { prints, families };
}

function findFamilies(submissions: Prints[][]): number[] {
  // Distances are the same between differences from the usual tree, which are far shorter lists.
  const usual = toPrints([...heldByAtLeast(submissions.length / 2, submissions)]);
  const founders: { index: number; changes: Prints }[] = [];
  return submissions.map((files, index) => {
    const changes = Uint32Array.from(difference(union(files), usual, Infinity));
    const kin = founders.find(
      (founder) => difference(founder.changes, changes, FAMILY_DISTANCE).length < FAMILY_DISTANCE,
    );
    if (!kin) founders.push({ index, changes });
    return kin?.index ?? index;
  });
}

function heldByAtLeast(fewest: number, submissions: Prints[][]): Set<number> {
  const holders = new Map<number, number>();
  const held = new Set<number>();
  for (const files of submissions) {
    for (const hash of union(files)) {
      const count = (holders.get(hash) ?? 0) + 1;
      holders.set(hash, count);
      if (count >= fewest && count - 1 < fewest) held.add(hash);
    }
  }
  return held;
}

/** The first `limit` hashes that only one of the lists has. */
function difference(a: Prints, b: Prints, limit: number): number[] {
  const only: number[] = [];
  for (let i = 0, j = 0; (i < a.length || j < b.length) && only.length < limit;) {
    const left = a[i] ?? Infinity;
    const right = b[j] ?? Infinity;
    if (left !== right) only.push(Math.min(left, right));
    if (left <= right) i++;
    if (right <= left) j++;
  }
  return only;
}
