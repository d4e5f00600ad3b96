import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { findInnerArchives } from './inner-archives.ts';
import { checkExpansion, joinPath, saveItem, type Item } from './item.ts';
import { isJunk } from './junk.ts';
import { LIMITS, type Budget } from './limits.ts';
import { asRejection, quoted, quotedList, Rejection } from './rejection.ts';
import { findCandidates, placeName, type Candidate } from './tree/candidates.ts';
import { chooseTree, markersHeld, type Choice, type WorkMarkers } from './tree/choose.ts';
import { incompleteness } from './tree/completeness.ts';
import { explainNoTree } from './tree/no-tree.ts';
import { guardedItems } from './zip/guards.ts';
import { openZip, type Zip } from './zip/read.ts';

interface SearchOptions {
  treeFiles: string[];
  workMarkers: WorkMarkers;
  budget: Budget;
  /** Where zips inside the submission are put while they are read. */
  scratch: string;
  signal: AbortSignal | undefined;
}

/** Looks through one submission, and the zips inside it, for the tree to grade. */
export class TreeSearch {
  readonly #options: SearchOptions;
  readonly #zips: Zip[] = [];
  readonly #whole: Candidate[] = [];
  readonly #incomplete: { tree: Candidate; fault: Rejection }[] = [];
  /** Why archives inside the submission were not read, or held nothing. */
  readonly #refusals: Rejection[] = [];

  constructor(options: SearchOptions) {
    this.#options = options;
  }

  /** The zip stays open until `close`. */
  async readZip(file: string, name: string): Promise<Item[]> {
    const zip = await openZip(file, name, this.#options.budget);
    this.#zips.push(zip);
    return guardedItems(zip.members, this.#options.budget);
  }

  close(): void {
    for (const zip of this.#zips) zip.close();
  }

  async choose(name: string, items: Item[]): Promise<Choice> {
    const nothing = await this.#visit(items, name, '', 0);
    if (this.#whole.length === 0) throw this.#incomplete[0]?.fault ?? this.#refusals[0] ?? nothing;
    const choice = await chooseTree(this.#whole, this.#options.workMarkers);
    if (
      this.#incomplete.length + this.#refusals.length > 0 &&
      !(await this.#holdsWork(choice.tree))
    ) {
      await this.#doubt(choice);
    }
    return choice;
  }

  /** Grading an untouched tree, while the work lies beside it, would cost the student everything. */
  async #doubt({ tree, notes }: Choice): Promise<void> {
    for (const other of this.#incomplete) {
      const held = await markersHeld(other.tree, this.#options.workMarkers);
      if (held.length === 0) continue;
      throw new Rejection(
        other.fault.code,
        `${other.fault.message} That folder has the work (${quotedList(held)}); the whole tree, ${quoted(placeName(tree))}, does not.`,
      );
    }
    for (const { message } of this.#refusals.slice(0, 3)) {
      notes.push(
        `The graded tree shows none of the work, and an archive with it was passed over. ${message}`,
      );
    }
  }

  async #holdsWork(tree: Candidate): Promise<boolean> {
    const { files = [], identifiers = [] } = this.#options.workMarkers;
    if (files.length + identifiers.length === 0) return true;
    // Names are looked at first, which spares most submissions the reading of their sources.
    if ((await markersHeld(tree, { files })).length > 0) return true;
    return (await markersHeld(tree, { identifiers })).length > 0;
  }

  /** Returns what to say of these items should there be no tree anywhere. */
  async #visit(all: Item[], name: string, within: string, level: number): Promise<Rejection> {
    const { treeFiles, workMarkers, budget } = this.#options;
    const items = all.filter(({ path }) => !isJunk(path));
    let found = false;
    for (const tree of findCandidates(items, within, treeFiles, budget)) {
      const fault = await incompleteness(tree, treeFiles);
      if (fault) this.#incomplete.push({ tree, fault });
      else this.#whole.push(tree);
      found ||= !fault && (await this.#holdsWork(tree));
    }
    // A zip beside the work is a backup or a download.
    if (!found) {
      const { zips, refusals } = await findInnerArchives(items, within);
      for (const zip of zips) await this.#visitZip(zip, joinPath(within, zip.path), level + 1);
      this.#refusals.push(...refusals);
    }
    return explainNoTree(name, items, [...treeFiles, ...(workMarkers.files ?? [])]);
  }

  async #visitZip(item: Item, place: string, level: number): Promise<void> {
    const { budget, scratch, signal } = this.#options;
    signal?.throwIfAborted();
    const candidates = this.#whole.length + this.#incomplete.length;
    try {
      if (level > LIMITS.zipLevels) {
        throw new Rejection(
          'too-deep',
          `${quoted(place)} is a zip inside more than ${LIMITS.zipLevels} others, which is the limit.`,
        );
      }
      checkExpansion(item);
      budget.spend('innerZips', 1);
      budget.spend('innerZipBytes', item.size);
      const file = join(scratch, `${randomUUID()}.zip`);
      await saveItem(item, file, 'wx');
      const nothing = await this.#visit(await this.readZip(file, place), place, place, level);
      if (this.#whole.length + this.#incomplete.length === candidates) this.#refusals.push(nothing);
    } catch (error) {
      this.#refusals.unshift(asRejection(error));
    }
  }
}
