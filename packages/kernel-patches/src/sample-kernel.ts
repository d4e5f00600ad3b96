import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the sample kernel, which is unpatched, like a starter tree. */
export const SAMPLE_KERNEL: string = resolve(
  fileURLToPath(new URL('../../../examples/sample-kernel/', import.meta.url)),
);
