import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import zlib from 'node:zlib';
import crc32 from 'crc-32';
import { systemCode } from '../host.ts';
import { MB } from '../limits.ts';
import { quoted, Rejection } from '../rejection.ts';
import { corrupt, readAt } from './bounds.ts';

/** What the zip's directory says of one member's bytes. */
export interface Packing {
  name: string;
  encrypted: boolean;
  method: number;
  crc32: number;
  size: number;
  packedSize: number;
}

const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS: Record<number, string> = {
  1: 'Shrink',
  6: 'Implode',
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'xz',
  98: 'PPMd',
};
/** Up to here one call is much quicker than a stream. */
const PIECE_BYTES = MB;

export function encrypted(zipName: string): Rejection {
  return new Rejection(
    'encrypted',
    `${quoted(zipName)} is an encrypted zip. Zip the folder again without a password.`,
  );
}

async function* pieces(fd: number, start: number, length: number): AsyncGenerator<Buffer> {
  for (let done = 0; done < length; done += PIECE_BYTES) {
    if (done > 0) await setImmediate();
    yield readAt(fd, start + done, Math.min(PIECE_BYTES, length - done));
  }
}

async function* unpacked(fd: number, start: number, packing: Packing): AsyncGenerator<Buffer> {
  const { method, size, packedSize } = packing;
  if (method === STORED || packedSize === 0) return yield* pieces(fd, start, packedSize);
  if (Math.max(size, packedSize) <= PIECE_BYTES) {
    return yield zlib.inflateRawSync(readAt(fd, start, packedSize), { maxOutputLength: size + 1 });
  }
  const inflater = zlib.createInflateRaw({ chunkSize: PIECE_BYTES / 4 });
  const source = Readable.from(pieces(fd, start, packedSize), { highWaterMark: 1 });
  source.on('error', (error) => inflater.destroy(error)).pipe(inflater);
  try {
    yield* inflater;
  } finally {
    source.destroy();
  }
}

/** A member's bytes, held to the size and the checksum that the directory declares. */
export async function* checkedContent(
  zip: { fd: number; name: string },
  packing: Packing,
  findData: () => Promise<number>,
): AsyncGenerator<Buffer> {
  const member = quoted(packing.name);
  if (packing.encrypted) throw encrypted(zip.name);
  if (packing.method !== STORED && packing.method !== DEFLATED) {
    const method = OTHER_METHODS[packing.method] ?? `method ${packing.method}`;
    throw new Rejection(
      'unsupported-zip',
      `${member} is compressed with ${method}, which the grader cannot read. Zip the folder again with "zip -r".`,
    );
  }
  const bomb = (): Rejection =>
    new Rejection(
      'zip-bomb',
      `${member} unpacks to more than the ${packing.size} bytes that it declares: the zip is corrupt or a zip bomb.`,
    );

  let size = 0;
  let checksum = 0;
  try {
    for await (const chunk of unpacked(zip.fd, await findData(), packing)) {
      size += chunk.length;
      if (size > packing.size) throw bomb();
      checksum = crc32.buf(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof Rejection || systemCode(error) !== undefined) throw error;
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw bomb();
    throw corrupt(zip.name, `${member} cannot be unpacked (${(error as Error).message})`);
  }
  if (size !== packing.size || checksum >>> 0 !== packing.crc32) {
    throw corrupt(zip.name, `${member} does not match its checksum`);
  }
}
