import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { systemCode } from '../host.ts';
import { folderOf, saveItem, type Item } from '../item.ts';
import { enclosing } from '../junk.ts';
import { LIMITS, megabytes } from '../limits.ts';
import { quoted, quotedList, Rejection } from '../rejection.ts';
import { namedByMakefiles, type Candidate } from './candidates.ts';
import { resolveLinks } from './links.ts';
import { isMakefile } from './makefile.ts';
import { selectItems, type Selection } from './select.ts';

function checkCount(selection: Selection): void {
  if (selection.size <= LIMITS.treeFiles) return;
  throw new Rejection(
    'too-many-entries',
    `The xv6 folder holds more than ${LIMITS.treeFiles.toLocaleString('en-US')} files, which is the limit.`,
  );
}

function checkSize(files: Selection): void {
  const items = [...files.values()];
  const bytes = items.reduce((sum, { size, packedSize }) => sum + Math.max(size, packedSize), 0);
  if (bytes <= LIMITS.treeBytes) return;
  const largest = items.reduce((a, b) => (b.size > a.size ? b : a));
  throw new Rejection(
    'too-large',
    `The xv6 folder unpacks to ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.treeBytes)}. Its largest file is ${quoted(largest.path)}.`,
  );
}

/** An entry below a link is how a zip writes through it. */
function settleFolderClashes(selection: Selection): void {
  for (const path of selection.keys()) {
    for (let parent; (parent = enclosing(path, selection)) !== null;) {
      const { kind, size } = selection.get(parent) as Item;
      if (kind !== 'file' || size > 0) {
        throw new Rejection(
          'unsafe-path',
          `${quoted(path)} lies inside ${quoted(parent)}, which is a ${kind}, not a folder.`,
        );
      }
      // Some tools write a folder as an empty file.
      selection.delete(parent);
    }
  }
}

/** Where case is ignored, as on macOS, the first of two twins stays: `usys.S`, `Makefile`, `proc.c`. */
function unusualness(path: string): number {
  return isMakefile(path) ? Number(path !== 'Makefile') : Number(/[A-Z](?!$)|\.s$/.test(path));
}

/** Unpacks what the build can need of a tree into a new folder, and returns notes on the rest. */
export async function unpackTree(
  tree: Candidate,
  folder: string,
  signal?: AbortSignal,
): Promise<string[]> {
  const named = await namedByMakefiles(tree);
  const { selection, notes } = selectItems(tree, named);
  checkCount(selection);
  settleFolderClashes(selection);
  const { files, links, strays } = await resolveLinks(selection, named);
  checkSize(files);

  async function create(path: string, make: (file: string) => Promise<void> | void): Promise<void> {
    signal?.throwIfAborted();
    try {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      await make(join(folder, path));
    } catch (error) {
      if (!['EEXIST', 'ENOTDIR'].includes(systemCode(error) ?? '')) throw error;
      notes.push(`${quoted(path)} was left out: this disk takes it for another name in the tree.`);
    }
  }

  for (const [path, item] of [...files].sort(([a], [b]) => unusualness(a) - unusualness(b))) {
    await create(path, (file) => saveItem(item, file, 'wx'));
  }
  // Folders first and links last, so that nothing is made through a link.
  for (const path of links.keys()) await create(path, () => {});
  for (const [path, end] of links) {
    await create(path, (file) =>
      symlinkSync(posix.relative(`/${folderOf(path)}`, `/${end}`), file),
    );
  }
  if (strays.length > 0) {
    notes.push(
      `Links and special files that lead to no file of the tree were left out: ${quotedList(strays)}.`,
    );
  }
  return notes;
}
