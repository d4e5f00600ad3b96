import { quoted, quotedList, Rejection } from '../rejection.ts';
import { placeName, type Candidate } from './candidates.ts';
import { markersHeld, type WorkMarkers } from './work.ts';

export interface Choice {
  tree: Candidate;
  notes: string[];
}

/** Less what a script generates, so that a built copy of a tree still equals the clean one. */
function sourcesOf(tree: Candidate): Promise<Map<string, string>> {
  const scripts = tree.items.filter(({ path }) => path.endsWith('.pl'));
  const generated = new Set(scripts.map(({ path }) => path.replace(/pl$/, 'S')));
  return tree.texts((path) => !generated.has(path));
}

async function breakTie(
  tied: Candidate[],
  byAddedFiles: boolean,
): Promise<[Candidate, string] | null> {
  const all = [];
  for (const tree of tied) all.push({ tree, sources: await sourcesOf(tree) });
  const [first, ...others] = all.sort(
    (a, b) => b.sources.size - a.sources.size || a.tree.place.length - b.tree.place.length,
  );
  if (!first) return null;
  const same = others.every(
    ({ sources }) =>
      sources.size === first.sources.size &&
      [...sources].every(([path, text]) => first.sources.get(path) === text),
  );
  if (same) return [first.tree, 'its sources are the same as those of its copy'];
  const adds = others.every(
    ({ sources }) =>
      sources.size < first.sources.size &&
      [...sources.keys()].every((path) => first.sources.has(path)),
  );
  return byAddedFiles && adds ? [first.tree, 'it adds source files to the rest'] : null;
}

/** Takes the tree that holds the work. Where that is in doubt it does not guess. */
export async function chooseTree(trees: Candidate[], markers: WorkMarkers): Promise<Choice> {
  const [only] = trees;
  if (only && trees.length === 1) return { tree: only, notes: [] };

  const ranked = [];
  for (const tree of trees) ranked.push({ tree, held: await markersHeld(tree, markers) });
  const most = Math.max(...ranked.map(({ held }) => held.length));
  const leaders = ranked.filter(({ held }) => held.length === most);
  const [leader] = leaders;
  const winner: [Candidate, string] | null =
    leader && leaders.length === 1
      ? [leader.tree, `it holds the work (${quotedList(leader.held)})`]
      : await breakTie(
          leaders.map(({ tree }) => tree),
          most === 0,
        );
  if (!winner) {
    throw new Rejection(
      'several-trees',
      `The submission holds ${leaders.length} different xv6 trees that could each be the work: ` +
        `${quotedList(leaders.map(({ tree }) => placeName(tree)))}. Staff can unpack it and grade the right folder.`,
    );
  }
  const [tree, reason] = winner;
  const others = trees.filter((other) => other !== tree).map(placeName);
  return {
    tree,
    notes: [
      `The submission holds ${trees.length} xv6 trees. ${quoted(placeName(tree))} was graded, since ${reason}; ${quotedList(others)} ${others.length === 1 ? 'was' : 'were'} not.`,
    ],
  };
}
