import yauzl from 'yauzl';
import { readAt, type ZipBounds } from './bounds.ts';

const COMMENT_LENGTH_BYTES = 2;

/** Shows yauzl a zip as if nothing came before or after it, not even its comment. */
export class ZipWindow extends yauzl.RandomAccessReader {
  readonly #fd: number;
  readonly #bounds: ZipBounds;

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
    let bytes: Buffer;
    try {
      bytes = readAt(this.#fd, start + position, length);
    } catch (error) {
      return done(error as Error);
    }
    if (start + position + length === end) bytes.subarray(-COMMENT_LENGTH_BYTES).fill(0);
    done(null, bytes.copy(buffer, offset));
  }
}
