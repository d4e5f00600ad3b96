import { folderOf, nameOf, type Item } from './item.ts';

const JUNK_FOLDERS =
  /^(__MACOSX|\.git|\.svn|\.hg|\.idea|\.vs|\.vscode|\.history|\.AppleDouble|\.Trash(es|-\d+)?|\$RECYCLE\.BIN|node_modules)$/i;
const JUNK_FILES =
  /^(\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|\.#.*|#.*#|.*~|\..*\.sw[a-p]|\.~lock\..*|.*Zone\.Identifier)$/is;
/** Lies at the top of QEMU's sources, whatever the student has called their folder. */
const QEMU_SOURCE_MARKER = 'qemu-options.hx';

export function isJunkFolder(name: string): boolean {
  return JUNK_FOLDERS.test(name);
}

/** What version control, editors and desktops leave behind. No build reads it. */
export function isJunk(path: string): boolean {
  return JUNK_FILES.test(nameOf(path)) || path.split('/').some(isJunkFolder);
}

export function outsideQemu(items: Item[]): Item[] {
  const markers = items.filter((item) => nameOf(item.path) === QEMU_SOURCE_MARKER);
  const folders = new Set(markers.map((item) => folderOf(item.path)));
  return items.filter(({ path }) => enclosing(path, folders) === null);
}

/** The nearest of `folders` that holds `path`, the root aside. */
export function enclosing(path: string, folders: { has(folder: string): boolean }): string | null {
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) {
    if (folders.has(folder)) return folder;
  }
  return null;
}
