import { nameOf, type Item } from '../item.ts';
import { enclosing, outsideQemu } from '../junk.ts';
import { MB } from '../limits.ts';
import { quotedList } from '../rejection.ts';
import type { Candidate } from './candidates.ts';
import { isMakefile } from './makefile.ts';

/** The items to unpack, by path. */
export type Selection = Map<string, Item>;

const DOCUMENT_OR_ARCHIVE =
  /\.(pdf|docx?|pptx?|xlsx?|od[tps]|png|jpe?g|gif|mov|mp4|mkv|webm|zip|tar|t?gz|bz2|xz|zst|7z|rar|iso|qcow2|vdi|ova|deb|dmg|exe)$/i;
const BUILD_INPUT = /\.([chsod]|inc|ld|mk|pl|py|sh|img)$/i;
/** Makefile targets that students also use as the names of links to their own tools. */
const TOOL_NAME = /^(\.|qemu|bochs|tags$)/i;
/** A folder of the student's own has far less; one that has more is a tool or a download. */
const BULKY = { files: 500, bytes: 16 * MB };
const LONGEST = { nameBytes: 255, pathBytes: 768 };

function topOf(path: string): string {
  return path.split('/', 1)[0] ?? '';
}

/** `named` is the set of names in the Makefile. */
export function buildCouldUse(path: string, named: Set<string>): boolean {
  const name = nameOf(path);
  if (TOOL_NAME.test(topOf(path)) && !BUILD_INPUT.test(topOf(path))) return false;
  if (name.startsWith('.') || (name !== path && !named.has(topOf(path)))) return false;
  return (
    isMakefile(name) ||
    BUILD_INPUT.test(name) ||
    (named.has(name) && !DOCUMENT_OR_ARCHIVE.test(name))
  );
}

function bulkyFolders(items: Item[]): string[] {
  const totals = new Map<string, { files: number; bytes: number }>();
  for (const { path, size } of items.filter(({ path }) => path.includes('/'))) {
    const { files, bytes } = totals.get(topOf(path)) ?? { files: 0, bytes: 0 };
    totals.set(topOf(path), { files: files + 1, bytes: bytes + size });
  }
  return [...totals]
    .filter(([, { files, bytes }]) => files > BULKY.files || bytes > BULKY.bytes)
    .map(([folder]) => folder);
}

export function fitsOnDisk(path: string): boolean {
  const fits = (name: string): boolean => Buffer.byteLength(name) <= LONGEST.nameBytes;
  return Buffer.byteLength(path) <= LONGEST.pathBytes && path.split('/').every(fits);
}

/** Leaves out what no build needs. Of entries with one name the last counts, as with `unzip -o`. */
export function selectItems(
  tree: Candidate,
  named: Set<string>,
): { selection: Selection; notes: string[] } {
  const innerTrees = new Set(tree.innerTrees);
  const own = outsideQemu(tree.items).filter(({ path }) => enclosing(path, innerTrees) === null);
  const bulky = new Set(bulkyFolders(own).filter((folder) => !buildCouldUse(folder, named)));
  const wanted = own.filter(
    ({ path }) =>
      enclosing(path, bulky) === null &&
      (!DOCUMENT_OR_ARCHIVE.test(path) || named.has(nameOf(path))),
  );

  const selection: Selection = new Map();
  const repeated = new Set<string>();
  const tooLong: string[] = [];
  for (const item of wanted) {
    if (selection.has(item.path)) repeated.add(item.path);
    if (fitsOnDisk(item.path)) selection.set(item.path, item);
    else tooLong.push(item.path);
  }

  const remarks: [string[], string][] = [
    [[...bulky], 'Large folders that the build does not use were left out'],
    [[...repeated], 'Of files that are in the zip more than once, the last copy was used'],
    [tooLong, 'Files whose names are too long for a disk were left out'],
  ];
  const notes = remarks
    .filter(([paths]) => paths.length > 0)
    .map(([paths, remark]) => `${remark}: ${quotedList(paths)}.`);
  return { selection, notes };
}
