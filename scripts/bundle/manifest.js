import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const IS_CHECKOUT = existsSync(join(ROOT, 'pnpm-workspace.yaml'));
/** The bundle that a tarball carries. */
export const PACKED = join(ROOT, 'dist', 'packed');
export const MANIFEST = 'manifest.json';

/** Changes whenever the file does, also when an older copy is put back. */
export function fingerprint(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  return stats === undefined ? 'absent' : `${stats.ctimeMs} ${stats.size}`;
}

/** A bundle's entry files, by name, and the fingerprints of its sources. Null without a bundle. */
export function readManifest(folder) {
  try {
    return JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8'));
  } catch {
    return null;
  }
}
