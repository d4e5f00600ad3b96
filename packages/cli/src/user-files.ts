import { decodeText, parseWorkload, type Workload } from '@xv6-grade/parser';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from './outcome.ts';

function reason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Reads a text file however an editor or shell saved it. `-` is standard input. */
export async function readUserText(path: string): Promise<string> {
  try {
    return decodeText(await (path === '-' ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${reason(error)}.`);
  }
}

export async function readWorkload(path: string | undefined): Promise<Workload | undefined> {
  if (path === undefined) return undefined;
  const text = await readUserText(path);
  try {
    return parseWorkload(text);
  } catch (error) {
    if (error instanceof Error) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

export async function writeUserFile(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${reason(error)}.`);
  }
}

export async function makeUserFolder(path: string): Promise<void> {
  try {
    await mkdir(path, { recursive: true });
  } catch (error) {
    throw new UsageError(`Cannot make the folder ${path}: ${reason(error)}.`);
  }
}
