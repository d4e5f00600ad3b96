import { closeSync, constants, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { lstat, readdir, readlink, realpath } from 'node:fs/promises';
import { posix } from 'node:path';
import { folderOf, joinPath, type Item } from './item.ts';
import { isJunkFolder } from './junk.ts';
import { LIMITS, MB, type Budget } from './limits.ts';
import { decodeUnixName, tooDeep } from './names.ts';
import { quoted, Rejection } from './rejection.ts';

const SLASH = Buffer.from('/');

async function* fileChunks(file: Buffer, path: string, size: number): AsyncGenerator<Buffer> {
  if (size === 0) return;
  // The flags and the check hold even if the file became a link or a pipe after it was listed.
  const fd = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  if (!fstatSync(fd).isFile()) {
    closeSync(fd);
    throw new Rejection('special-file', `${quoted(path)} is a device, pipe or socket.`);
  }
  if (size > MB) return yield* createReadStream('', { fd, end: size - 1, highWaterMark: MB });
  try {
    const bytes = Buffer.allocUnsafe(size);
    yield bytes.subarray(0, readSync(fd, bytes));
  } finally {
    closeSync(fd);
  }
}

async function* linkChunks(file: Buffer, path: string, root: string): AsyncGenerator<Buffer> {
  const target = decodeUnixName(await readlink(file, 'buffer'));
  // `ln -s "$PWD/a.h" b.h` stays inside the folder, and must still do so in a copy.
  const inside = target.startsWith(`${root}/`);
  yield Buffer.from(inside ? posix.relative(posix.join(root, folderOf(path)), target) : target);
}

/** Lists a folder in order of name. It follows no link and does not enter `.git` and its like. */
export async function listFolder(folder: string, budget: Budget): Promise<Item[]> {
  const root = await realpath(folder);
  const items: Item[] = [];

  // Paths are bytes, since a name in a legacy code page does not survive a string.
  async function walk(place: Buffer, parent: string, level: number): Promise<void> {
    if (level > LIMITS.folderLevels) throw tooDeep(parent);
    const names = (await readdir(place, 'buffer')).sort((a, b) => a.compare(b));
    budget.spend('entries', names.length);
    const members = await Promise.all(
      names.map(async (raw) => {
        const file = Buffer.concat([place, SLASH, raw]);
        return { file, name: decodeUnixName(raw).normalize(), stats: await lstat(file) };
      }),
    );
    for (const { file, name, stats } of members) {
      const path = joinPath(parent, name);
      if (stats.isDirectory()) {
        if (!isJunkFolder(name)) await walk(file, path, level + 1);
        continue;
      }
      const kind = stats.isFile() ? 'file' : stats.isSymbolicLink() ? 'link' : 'special';
      const size = kind === 'special' ? 0 : stats.size;
      budget.spend('listedBytes', size);
      items.push({
        path,
        kind,
        size,
        packedSize: size,
        executable: kind === 'file' && (stats.mode & 0o111) !== 0,
        chunks: () =>
          kind === 'link' ? linkChunks(file, path, root) : fileChunks(file, path, size),
      });
    }
  }

  await walk(Buffer.from(root), '', 0);
  return items;
}
