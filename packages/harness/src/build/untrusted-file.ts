import { closeSync, constants, fstatSync, lstatSync, openSync, readSync } from 'node:fs';
import { dirname, isAbsolute, join, normalize } from 'node:path';

export type Refusal = 'missing' | 'a link' | 'not a regular file' | 'too large';

const BUILDS_DOING = ['ENOENT', 'EACCES', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

function hasOnlyRealFolders(root: string, path: string): boolean {
  const parent = dirname(path);
  if (parent === '.') return true;
  return hasOnlyRealFolders(root, parent) && lstatSync(join(root, parent)).isDirectory();
}

function open(root: string, path: string): { file: number; size: number } | Refusal {
  if (isAbsolute(path) || path.startsWith('..') || !hasOnlyRealFolders(root, path)) return 'a link';
  const entry = lstatSync(join(root, path));
  if (entry.isSymbolicLink()) return 'a link';
  if (!entry.isFile()) return 'not a regular file';

  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  const file = openSync(join(root, path), flags);
  const { size, nlink, ino } = fstatSync(file);
  if (nlink <= 1 && ino === entry.ino) return { file, size };
  closeSync(file);
  return 'a link';
}

/** Lends a file that a build left under `root`, following no link on the way. */
export function withUntrusted<T>(
  root: string,
  path: string,
  use: (file: number, size: number) => T,
): T | Refusal {
  let opened: ReturnType<typeof open>;
  try {
    opened = open(root, normalize(path));
  } catch (error) {
    if (BUILDS_DOING.includes((error as NodeJS.ErrnoException).code ?? '')) return 'missing';
    throw error;
  }
  if (typeof opened === 'string') return opened;
  try {
    return use(opened.file, opened.size);
  } finally {
    closeSync(opened.file);
  }
}

export function readUntrusted(
  root: string,
  path: string,
  maxBytes: number,
  oversized: 'refuse' | 'cut' = 'refuse',
): Buffer | Refusal {
  return withUntrusted(root, path, (file, size) => {
    if (size > maxBytes && oversized === 'refuse') return 'too large';
    const bytes = Buffer.allocUnsafe(Math.min(size, maxBytes));
    return bytes.subarray(0, readSync(file, bytes));
  });
}

const MAX_TEXT_BYTES = 1024 * 1024;

/** The start of a text file that a build left, or nothing if it left something else. */
export function readUntrustedText(root: string, path: string): string {
  const bytes = readUntrusted(root, path, MAX_TEXT_BYTES, 'cut');
  return typeof bytes === 'string' ? '' : bytes.toString();
}
