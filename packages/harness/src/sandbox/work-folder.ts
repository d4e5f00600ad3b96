import { lstat, mkdtemp, readdir, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HostError } from '../host-error.ts';
import { runHostTool } from './host-tool.ts';
import { hasDeadOwner, ownedName } from './owner.ts';

const sweeps = new Map<string, Promise<void>>();

/** Lends a private temporary folder. The first call also clears those that dead runs left. */
export async function withWorkFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const parent = tmpdir();
  if (!sweeps.has(parent)) sweeps.set(parent, sweep(parent));
  const folder = await makeWorkFolder();
  try {
    return await use(folder);
  } finally {
    await Promise.all([removeFolder(folder), sweeps.get(parent)]);
  }
}

export async function makeWorkFolder(): Promise<string> {
  try {
    return await realpath(await mkdtemp(join(tmpdir(), ownedName(''))));
  } catch (error) {
    throw new HostError(
      `Cannot make a temporary folder in ${tmpdir()}: ${(error as Error).message}. Set TMPDIR to a folder with room.`,
    );
  }
}

/** Never fails: a folder that stays is cleared by a later run. */
export async function removeFolder(folder: string): Promise<void> {
  try {
    await rm(folder, { recursive: true, force: true });
  } catch {
    // A job can leave folders that are locked, or nested too deep for Node to name.
    await runHostTool('chmod', ['-R', 'u+rwx', folder]);
    await runHostTool('rm', ['-rf', folder]);
  }
}

async function sweep(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    if (!hasDeadOwner(name)) continue;
    const folder = join(parent, name);
    const stats = await lstat(folder).catch(() => null);
    if (stats?.isDirectory() && isOurs(stats.uid)) await removeFolder(folder);
  }
}

/** Root's folders may have been handed to a throwaway user. */
function isOurs(uid: number): boolean {
  return process.getuid?.() === uid || process.getuid?.() === 0;
}
