import { lstatSync, readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from './digest.ts';

interface Found {
  name: string;
  path: string;
  stats: Stats;
}

/** All that is not a folder, in a fixed order. Links below `path` are not followed. */
function* filesUnder(path: string, name = '', stats = statSync(path)): Generator<Found> {
  if (!stats.isDirectory()) return yield { name, path, stats };
  for (const child of readdirSync(path).sort()) {
    if (child === '.git') continue;
    const childPath = join(path, child);
    // A name that is not UTF-8 cannot be found again from its decoded form.
    const childStats = lstatSync(childPath, { throwIfNoEntry: false });
    if (childStats) yield* filesUnder(childPath, name ? `${name}/${child}` : child, childStats);
  }
}

/** Changes whenever a file is written, even if its date is set back. Reads no content. */
export function stampOf(path: string): string {
  return digest(
    Array.from(filesUnder(path), ({ name, stats }) => [
      name,
      stats.ino,
      stats.size,
      stats.mtimeMs,
      stats.ctimeMs,
    ]),
  );
}
