import { closeSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';

const ZEROS = Buffer.alloc(64 * 1024);
const piece = Buffer.alloc(ZEROS.length);

/** Copies the start of an open file. Most of a disk image is zeros, which a hole holds as well. */
export function sparseCopy(from: number, bytes: number, toFile: string): void {
  const to = openSync(toFile, 'w');
  try {
    for (let at = 0; at < bytes; at += piece.length) {
      const length = readSync(from, piece, 0, Math.min(piece.length, bytes - at), at);
      if (ZEROS.compare(piece, 0, length, 0, length) === 0) continue;
      for (let done = 0; done < length;)
        done += writeSync(to, piece, done, length - done, at + done);
    }
    ftruncateSync(to, bytes);
  } finally {
    closeSync(to);
  }
}
