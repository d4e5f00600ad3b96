import { closeSync, constants, fstatSync, lstatSync, openSync, readSync } from 'node:fs';
import { dirname, isAbsolute, join, normalize } from 'node:path';

export type Refusal = 'missing' | 'a link' | 'not a regular file' | 'too large';

function hasOnlyRealFolders(root: string, path: string): boolean {
  const parent = dirname(path);
  if (parent === '.') return true;
  return hasOnlyRealFolders(root, parent) && lstatSync(join(root, parent)).isDirectory();
}

function read(root: string, path: string, maxBytes: number, cut: boolean): Buffer | Refusal {
  if (isAbsolute(path) || path.startsWith('..') || !hasOnlyRealFolders(root, path)) return 'a link';
  const entry = lstatSync(join(root, path));
  if (entry.isSymbolicLink()) return 'a link';
  if (!entry.isFile()) return 'not a regular file';

  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  const file = openSync(join(root, path), flags);
  try {
    const { size, nlink, ino } = fstatSync(file);
    if (nlink > 1 || ino !== entry.ino) return 'a link';
    if (size > maxBytes && !cut) return 'too large';
    const bytes = Buffer.allocUnsafe(Math.min(size, maxBytes));
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

/** Reads a file that a build left under `root`, following no link on the way. */
export function readUntrusted(
  root: string,
  path: string,
  maxBytes: number,
  oversized: 'refuse' | 'cut' = 'refuse',
): Buffer | Refusal {
  try {
    return read(root, normalize(path), maxBytes, oversized === 'cut');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const buildsDoing = ['ENOENT', 'EACCES', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];
    if (buildsDoing.includes(code ?? '')) return 'missing';
    throw error;
  }
}

const MAX_TEXT_BYTES = 1024 * 1024;

/** The start of a text file that a build left, or nothing if it left something else. */
export function readUntrustedText(root: string, path: string): string {
  const bytes = readUntrusted(root, path, MAX_TEXT_BYTES, 'cut');
  return typeof bytes === 'string' ? '' : bytes.toString();
}
