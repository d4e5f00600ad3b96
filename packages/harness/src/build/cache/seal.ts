import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Kit } from '../kit.ts';
import { readUntrusted } from '../untrusted-file.ts';
import { MAX_PART_BYTES, type Entry } from './store.ts';

function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

/**
 * Opens what the trusted step sealed before the Makefile ran. Null if the seal is broken. The
 * reader gives null for a unit that did not compile, and undefined for one that was altered.
 */
export function openSealed(
  kit: Kit,
  secret: string,
): ((output: string) => Entry | null | undefined) | null {
  const manifest = kit.read('manifest');
  if (!kit.read('seal').startsWith(sha256(`${secret}\n${manifest}${secret}\n`))) return null;
  const digests = new Map(manifest.split('\n').map((line) => [line.slice(66), line.slice(0, 64)]));

  const read = (name: string): Buffer | undefined => {
    const bytes = readUntrusted(kit.tree, join(kit.name, name), MAX_PART_BYTES);
    return typeof bytes !== 'string' && sha256(bytes) === digests.get(name) ? bytes : undefined;
  };
  return (output) => {
    if (!digests.has(`objects/${output}`)) return null;
    const [object, log] = [read(`objects/${output}`), read(`logs/${output}`)];
    return object && log && { object, log };
  };
}
