import { fingerprintSubmission } from '@xv6-grade/grader';
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compareText, isLitter, type Item } from './item.ts';
import { stampOf } from './stamp.ts';

function listFolder(path: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    // One student's unreadable folder must not stop the class: grading it names the cause.
    if ((error as NodeJS.ErrnoException).code === 'EACCES') return [];
    throw error;
  }
}

function item(path: string, isFolder: boolean, followLinks: boolean): Item {
  const child = (entry: Dirent): Item[] => {
    const childPath = join(path, entry.name);
    const kind =
      entry.isSymbolicLink() && followLinks
        ? statSync(childPath, { throwIfNoEntry: false })
        : entry;
    if (isLitter(entry.name) || !(kind?.isFile() || kind?.isDirectory())) return [];
    return [item(childPath, kind.isDirectory(), false)];
  };
  return {
    name: basename(path).normalize('NFC'),
    isFolder,
    children: () =>
      (isFolder ? listFolder(path) : []).flatMap(child).sort((a, b) => compareText(a.name, b.name)),
    stamp: () => stampOf(path),
    fingerprint: () => fingerprintSubmission(path),
    open: () => Promise.resolve(path),
  };
}

/**
 * A path that staff named. In the folder of a class the links are staff's own, and `followLinks`
 * follows them. Any deeper link may be a student's, aimed at another's work, and is left out.
 */
export function diskItem(path: string, followLinks: boolean): Item {
  return item(path, statSync(path).isDirectory(), followLinks);
}
