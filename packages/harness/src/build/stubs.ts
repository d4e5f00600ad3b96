import { readUntrusted } from './untrusted-file.ts';

const MAX_OBJECT_BYTES = 1024 * 1024;
const MAX_OBJECTS = 32;
const MAX_SYMBOLS = 2000;
const SECTION_HEADER_BYTES = 40;
const SYMBOL_BYTES = 16;
const SYMBOL_TABLE = 2;
/** `mov $n, %eax` and then `int $64`, with room for a few instructions around them. */
const STUB = /^[^\xc3]{0,16}?\xb8([^]{4})[^\xc3]{0,16}?\xcd\x40/;
const STUB_BYTES = 40;

/** The global symbols of a 32-bit ELF object, each with the bytes that it starts with. */
function* globalCode(object: Buffer): Generator<[string, string]> {
  const header = (index: number): number => object.readUInt32LE(32) + index * SECTION_HEADER_BYTES;
  const contents = (index: number): Buffer => {
    const start = object.readUInt32LE(header(index) + 16);
    return object.subarray(start, start + object.readUInt32LE(header(index) + 20));
  };
  const sections = Array.from({ length: object.readUInt16LE(48) }, (_, index) => index);
  const table = sections.find((index) => object.readUInt32LE(header(index) + 4) === SYMBOL_TABLE);
  if (table === undefined) return;
  const symbols = contents(table).subarray(0, MAX_SYMBOLS * SYMBOL_BYTES);
  const names = contents(object.readUInt32LE(header(table) + 24));

  for (let at = 0; at < symbols.length; at += SYMBOL_BYTES) {
    const section = symbols.readUInt16LE(at + 14);
    const isLocal = symbols.readUInt8(at + 12) >> 4 === 0;
    if (isLocal || section === 0 || section >= sections.length) continue;
    const name = symbols.readUInt32LE(at);
    const start = symbols.readUInt32LE(at + 4);
    yield [
      names.toString('latin1', name, name + 64).split('\0')[0] ?? '',
      contents(section).toString('latin1', start, start + STUB_BYTES),
    ];
  }
}

function stubsOf(object: Buffer): [string, number][] {
  try {
    return [...globalCode(object)].flatMap(([name, code]): [string, number][] => {
      const operand = STUB.exec(code)?.[1];
      // An undefined call number is left as zero, for the linker to complain of.
      const number = operand ? Buffer.from(operand, 'latin1').readUInt32LE() : 0;
      return number > 0 && /^[A-Za-z_]\w*$/.test(name) ? [[name, number]] : [];
    });
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** The call number of each system call stub in the user library's objects. */
export function readStubs(tree: string, objects: string[]): Record<string, number> {
  const files = objects.slice(0, MAX_OBJECTS).map((n) => readUntrusted(tree, n, MAX_OBJECT_BYTES));
  return Object.fromEntries(
    files.flatMap((file) => (typeof file === 'string' ? [] : stubsOf(file))),
  );
}
