import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { sparseCopy } from '../sparse-copy.ts';
import type { BuildFailure, Images } from './contract.ts';
import { failureOf } from './diagnostics.ts';
import { withUntrusted } from './untrusted-file.ts';

const MAX_IMAGE_MEGABYTES = 128;

function takeImage(tree: string, name: string, folder: string): BuildFailure | null {
  const fault = withUntrusted(tree, name, (file, size) => {
    if (size === 0) return 'empty';
    if (size > MAX_IMAGE_MEGABYTES * 1024 * 1024) return `over ${MAX_IMAGE_MEGABYTES} MB`;
    sparseCopy(file, size, join(folder, name));
    return null;
  });
  if (fault === null) return null;
  return failureOf(fault === 'missing' ? `the build made no ${name}` : `${name} is ${fault}`, name);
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
