import { decodeText } from '@xv6-grade/parser';
import { isUtf8 } from 'node:buffer';

/** A file's text, with the way back to the very same bytes. */
export interface Decoded {
  text: string;
  encode(text: string): Buffer;
  /** Turns a piece of `text` into what a person would read. */
  readable(piece: string): string;
}

const SAMPLE_BYTES = 256;
/** More than a stray one, and fewer than the separators of a header. */
const FEWEST_ZEROS = 4;

function swapped(bytes: Buffer): Buffer {
  return Buffer.from(bytes).swap16();
}

function utf16Order(bytes: Buffer): 'little' | 'big' | null {
  if (bytes.length < 2 || bytes.length % 2 === 1) return null;
  const first = bytes.readUInt16LE(0);
  if (first === 0xfeff) return 'little';
  if (first === 0xfffe) return 'big';
  // With no mark, the zero byte of a separator or digit shows the order.
  const start = bytes.subarray(0, SAMPLE_BYTES);
  if (start.filter((byte) => byte === 0).length < FEWEST_ZEROS) return null;
  return start.indexOf(0) % 2 === 1 ? 'little' : 'big';
}

/** A byte-order mark stays in the text, and so comes back when it is encoded. */
export function decodeSheet(bytes: Buffer): Decoded {
  const readable = (piece: string): string => piece;
  const order = utf16Order(bytes);
  if (order !== null) {
    const inOrder = order === 'little' ? (buffer: Buffer): Buffer => buffer : swapped;
    const text = inOrder(bytes).toString('utf16le');
    return { text, encode: (edited) => inOrder(Buffer.from(edited, 'utf16le')), readable };
  }
  if (isUtf8(bytes)) {
    return { text: bytes.toString(), encode: (edited) => Buffer.from(edited), readable };
  }
  // Latin-1 keeps every byte, so the code page need not be known to leave the cells as they were.
  return {
    text: bytes.toString('latin1'),
    encode: (edited) => Buffer.from(edited, 'latin1'),
    readable: (piece) => decodeText(Buffer.from(piece, 'latin1')),
  };
}
