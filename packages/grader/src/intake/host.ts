import { stat } from 'node:fs/promises';
import { HostError } from '@xv6-grade/harness';
import { printable } from '@xv6-grade/parser';
import { quoted, Rejection } from './rejection.ts';

/** The code, such as ENOSPC, of an error that came from the operating system. */
export function systemCode(error: unknown): string | undefined {
  if (!(error instanceof Error) || !('syscall' in error)) return undefined;
  return (error as NodeJS.ErrnoException).code;
}

/** Runs `work`, and blames the grading machine for whatever the operating system refuses. */
export async function onHost<T>(doing: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    throw new HostError(`Cannot ${doing}: ${printable((error as Error).message)}`, {
      cause: error,
    });
  }
}

/** What the user named. This one path may be a link; a pipe or device is never opened. */
export async function kindOfPath(path: string): Promise<'file' | 'folder'> {
  const stats = await stat(path).catch((error: unknown) => {
    if (!['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'].includes(systemCode(error) ?? '')) {
      throw error;
    }
    throw new Rejection('not-found', `${quoted(path)} does not exist.`);
  });
  if (stats.isDirectory()) return 'folder';
  if (stats.isFile()) return 'file';
  throw new Rejection(
    'special-file',
    `${quoted(path)} is a device, pipe or socket, not a zip or a folder.`,
  );
}
