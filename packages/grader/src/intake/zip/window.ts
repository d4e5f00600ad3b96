import yauzl from 'yauzl';
import { readAt, type ZipBounds } from './bounds.ts';

const COMMENT_LENGTH_BYTES = 2;
/** yauzl reads each entry of the directory in two small pieces. */
const READ_AHEAD_BYTES = 8 * 1024;

/** Shows yauzl a zip as if nothing came before or after it, not even its comment. */
export class ZipWindow extends yauzl.RandomAccessReader {
  readonly #fd: number;
  readonly #bounds: ZipBounds;
  #ahead: { position: number; bytes: Buffer } = { position: 0, bytes: Buffer.alloc(0) };

  constructor(fd: number, bounds: ZipBounds) {
    super();
    this.#fd = fd;
    this.#bounds = bounds;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    const { start, end } = this.#bounds;
    let copied: number;
    try {
      copied = this.#bytesAt(start + position, length).copy(buffer, offset);
    } catch (error) {
      return done(error as Error);
    }
    if (start + position + length === end) {
      buffer
        .subarray(offset, offset + copied)
        .subarray(-COMMENT_LENGTH_BYTES)
        .fill(0);
    }
    done(null, copied);
  }

  #bytesAt(position: number, length: number): Buffer {
    const from = position - this.#ahead.position;
    if (from >= 0 && from + length <= this.#ahead.bytes.length) {
      return this.#ahead.bytes.subarray(from, from + length);
    }
    this.#ahead = { position, bytes: readAt(this.#fd, position, length + READ_AHEAD_BYTES) };
    return this.#ahead.bytes.subarray(0, length);
  }
}
