import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { listFolder } from './folder.ts';
import { kindOfPath, onHost } from './host.ts';
import { Budget } from './limits.ts';
import { quoted } from './rejection.ts';
import { TreeSearch } from './search.ts';
import { TREE_FILES } from './tree/candidates.ts';
import type { WorkMarkers } from './tree/work.ts';
import { unpackTree } from './tree/unpack.ts';

export interface IntakeOptions {
  /** Tells the student's tree from a starter tree that came with it. */
  workMarkers?: WorkMarkers;
  /** The C and assembly sources, named in lower case, that every tree has beside its Makefile. */
  treeFiles?: string[];
  /** What messages call the submission. The default is the last part of its path. */
  name?: string;
  signal?: AbortSignal;
}

export interface Submission {
  /** A private copy of the tree. No link in it leads outside. */
  tree: string;
  notes: string[];
}

/**
 * Copies the one xv6 tree of a zip or folder to a new place under `folder`.
 * Throws a Rejection for the submission's faults, and a HostError for this machine's.
 */
export function openSubmission(
  path: string,
  folder: string,
  options: IntakeOptions = {},
): Promise<Submission> {
  const {
    workMarkers = {},
    treeFiles = TREE_FILES,
    name = basename(resolve(path)),
    signal,
  } = options;
  return onHost(`unpack ${quoted(name)}`, async () => {
    const kind = await kindOfPath(path);
    await mkdir(folder, { recursive: true });
    const home = await mkdtemp(join(resolve(folder), 'submission-'));
    const scratch = join(home, 'zips');
    const tree = join(home, 'xv6');
    const budget = new Budget();
    const search = new TreeSearch({ treeFiles, workMarkers, budget, scratch, signal });
    let leftovers = home;
    try {
      const items = await (kind === 'folder'
        ? listFolder(path, budget)
        : search.readZip(path, name));
      await mkdir(scratch);
      const choice = await search.choose(name, items);
      const notes = [...choice.notes, ...(await unpackTree(choice.tree, tree, signal))];
      leftovers = scratch;
      return { tree, notes };
    } finally {
      search.close();
      await rm(leftovers, { recursive: true, force: true });
    }
  });
}
