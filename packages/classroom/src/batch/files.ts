import { createWriteStream, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { z } from 'zod';

// One run at a time holds the folder, so a draft has a fixed name and a killed run's is reused.
function draftOf(path: string): string {
  return `${path}.part`;
}

function readOrNull(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch {
    return null;
  }
}

/** Writes all or nothing, and leaves a file alone that already has this content. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const bytes = Buffer.from(content);
  if (readOrNull(path)?.equals(bytes)) return;
  writeFileSync(draftOf(path), bytes);
  renameSync(draftOf(path), path);
}

export async function streamAtomically(
  path: string,
  content: Iterable<string> | NodeJS.ReadableStream,
): Promise<void> {
  await pipeline(content, createWriteStream(draftOf(path)));
  renameSync(draftOf(path), path);
}

export function writeJson(path: string, value: unknown): void {
  writeAtomically(path, `${JSON.stringify(value, null, 2)}\n`);
}

/** Null for a file that is missing, damaged or of another shape. */
export function readJson<T>(path: string, schema: z.ZodType<T>): T | null {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return null;
  }
}
