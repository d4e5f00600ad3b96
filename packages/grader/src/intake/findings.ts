import { nameOf } from './item.ts';
import { quoted, quotedList, Rejection } from './rejection.ts';
import { placeName, type Candidate } from './tree/candidates.ts';
import { chooseTree, type Choice } from './tree/choose.ts';
import { markersHeld, showsWork, type WorkMarkers } from './tree/work.ts';

/** What a search of one submission turned up. */
export interface Findings {
  whole: Candidate[];
  incomplete: { tree: Candidate; fault: Rejection }[];
  /** The paths of all files that have the name of one of the work's files. */
  workFiles: string[];
  /** Why archives inside the submission were not read, or held nothing. The gravest is first. */
  refusals: Rejection[];
}

const MOST_REFUSALS_NOTED = 3;

/**
 * Picks the tree to grade; `nothing` is thrown when there is nothing more telling to say.
 * An untouched tree is not graded while the work lies beside it: that would be a false zero.
 */
export async function decide(
  findings: Findings,
  markers: WorkMarkers,
  nothing: Rejection,
): Promise<Choice> {
  const { whole, incomplete, workFiles, refusals } = findings;
  if (whole.length === 0) throw incomplete[0]?.fault ?? refusals[0] ?? nothing;
  const choice = await chooseTree(whole, markers);
  const { tree, notes } = choice;
  const graded = quoted(placeName(tree));
  const misplaced = workFiles.filter((path) => !tree.sourceNames.has(nameOf(path).toLowerCase()));

  if (await showsWork(tree, markers)) {
    if (misplaced.length > 0) {
      notes.push(
        `Not graded, since it is not with the sources in ${graded}: ${quotedList(misplaced)}.`,
      );
    }
    return choice;
  }
  for (const { tree: other, fault } of incomplete) {
    const held = await markersHeld(other, markers);
    if (held.length === 0) continue;
    throw new Rejection(
      fault.code,
      `${fault.message} That folder has the work (${quotedList(held)}); the whole tree, ${graded}, does not.`,
    );
  }
  if (misplaced.length > 0) {
    throw new Rejection(
      'partial-tree',
      `The work (${quotedList(misplaced)}) lies apart from the xv6 tree in ${graded}, which shows none of it. Hand in the folder that was built and run.`,
    );
  }
  for (const { message } of refusals.slice(0, MOST_REFUSALS_NOTED)) {
    notes.push(
      `The graded tree shows none of the work, and an archive with it was passed over. ${message}`,
    );
  }
  return choice;
}
