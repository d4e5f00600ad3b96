import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildFailure, Images } from './contract.ts';
import { failureOf } from './diagnostics.ts';
import { readUntrusted } from './untrusted-file.ts';

const MAX_IMAGE_MEGABYTES = 128;
const ZEROS = Buffer.alloc(64 * 1024);

/** Most of an image is a tail of zeros, which a hole holds as well. */
function writeSparse(path: string, image: Buffer): void {
  let end = image.length;
  while (end >= ZEROS.length && ZEROS.equals(image.subarray(end - ZEROS.length, end))) {
    end -= ZEROS.length;
  }
  writeFileSync(path, image.subarray(0, end));
  truncateSync(path, image.length);
}

function takeImage(tree: string, name: string, folder: string): BuildFailure | null {
  const image = readUntrusted(tree, name, MAX_IMAGE_MEGABYTES * 1024 * 1024);
  if (image === 'missing') return failureOf(`the build made no ${name}`, name);
  if (image === 'too large') return failureOf(`${name} is over ${MAX_IMAGE_MEGABYTES} MB`, name);
  if (typeof image === 'string') return failureOf(`${name} is ${image}`, name);
  if (image.length === 0) return failureOf(`${name} is empty`, name);
  writeSparse(join(folder, name), image);
  return null;
}

/** Copies both images out of the tree, or says why one is refused. */
export function takeImages(tree: string, folder: string): Images | BuildFailure {
  mkdirSync(folder, { recursive: true });
  return (
    takeImage(tree, 'xv6.img', folder) ??
    takeImage(tree, 'fs.img', folder) ?? {
      kernel: join(folder, 'xv6.img'),
      disk: join(folder, 'fs.img'),
    }
  );
}
