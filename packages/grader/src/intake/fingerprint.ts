import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { listFolder } from './folder.ts';
import { kindOfPath, onHost } from './host.ts';
import { isJunk } from './junk.ts';
import { Budget, MB } from './limits.ts';
import { quoted } from './rejection.ts';

async function sha256(chunks: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

async function* describeFolder(folder: string): AsyncGenerator<Buffer> {
  for (const item of await listFolder(folder, new Budget())) {
    if (isJunk(item.path)) continue;
    const line = [item.path, item.kind, item.executable, await sha256(item.chunks())];
    yield Buffer.from(JSON.stringify(line));
  }
}

/** A SHA-256 of a zip's bytes, or of a folder's names and contents. Dates and place do not count. */
export function fingerprintSubmission(path: string): Promise<string> {
  return onHost(`read ${quoted(path)}`, async () => {
    if ((await kindOfPath(path)) === 'folder') return sha256(describeFolder(path));
    return sha256(createReadStream(path, { highWaterMark: MB }));
  });
}
