import { isUtf8 } from 'node:buffer';
import { LIMITS } from './limits.ts';
import { quoted, Rejection } from './rejection.ts';

/** A name as a Unix system wrote it: UTF-8 today, and most often Latin-1 before. */
export function decodeUnixName(raw: Buffer): string {
  return raw.toString(isUtf8(raw) ? 'utf8' : 'latin1');
}

export function tooDeep(path: string): Rejection {
  return new Rejection(
    'too-deep',
    `${quoted(path)} is more than ${LIMITS.folderLevels} folders deep, which is the limit.`,
  );
}

export function segmentsOf(name: string): string[] {
  return name.split('/').filter((segment) => segment !== '' && segment !== '.');
}

/** Why a name from a zip must not be used as a path, if there is a reason. */
export function pathFault(name: string): Rejection | null {
  const unsafe = (why: string): Rejection =>
    new Rejection('unsafe-path', `The zip's entry ${quoted(name)} ${why}.`);
  if (name.includes('\0')) return unsafe('has a NUL byte in its name');
  if (/^([a-z]:)?\//i.test(name)) return unsafe('has an absolute path, outside the submission');
  const segments = segmentsOf(name);
  if (segments.includes('..')) return unsafe('has a path that leaves its folder by ".."');
  return segments.length - 1 > LIMITS.folderLevels ? tooDeep(name) : null;
}
