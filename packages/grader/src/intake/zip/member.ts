import { isUtf8 } from 'node:buffer';
import { constants } from 'node:fs';
import yauzl from 'yauzl';
import type { Item } from '../item.ts';

const UTF8_FLAG = 0x800;
const DOS_FOLDER = 0x10;
const UNICODE_PATH_FIELD = 0x7075;
/** The "made by" values of Unix and macOS. Others put no mode in the attributes. */
const UNIX_HOSTS = [3, 19];

function madeOnUnix(entry: yauzl.Entry): boolean {
  return UNIX_HOSTS.includes(entry.versionMadeBy >> 8);
}

/**
 * The UTF-8 flag is not trusted: macOS writes UTF-8 without it, and some tools set it on anything.
 * What is not UTF-8 is read as Latin-1 from Unix, and otherwise as the format's own code page 437.
 */
export function memberName(entry: yauzl.Entry): string {
  const { fileNameRaw, extraFields } = entry;
  const utf8 = isUtf8(fileNameRaw);
  const latin1 =
    !utf8 && madeOnUnix(entry) && !extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  const name = latin1
    ? fileNameRaw.toString('latin1')
    : yauzl.getFileNameLowLevel(utf8 ? UTF8_FLAG : 0, fileNameRaw, extraFields, true);
  return name.replaceAll('\\', '/').normalize();
}

export function memberMode(entry: yauzl.Entry): number {
  return madeOnUnix(entry) ? entry.externalFileAttributes >>> 16 : 0;
}

export function memberKind(entry: yauzl.Entry, name: string): Item['kind'] | 'folder' {
  const type = memberMode(entry) & constants.S_IFMT;
  const dosFolder =
    (entry.externalFileAttributes & DOS_FOLDER) !== 0 && entry.uncompressedSize === 0;
  if (/(^|\/)\.?$/.test(name) || type === constants.S_IFDIR || dosFolder) return 'folder';
  if (type === constants.S_IFLNK) return 'link';
  return type === 0 || type === constants.S_IFREG ? 'file' : 'special';
}
