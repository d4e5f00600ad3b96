import { parse } from 'csv-parse/sync';
import { readFile } from 'node:fs/promises';
import { ClassError } from './class-error.ts';
import { type Decoded, decodeSheet } from './sheet-encoding.ts';

export interface Cell {
  /** Trimmed, in NFC. */
  text: string;
  /** Where it stands in the file's text, with its quotes. */
  start: number;
  end: number;
  quoted: boolean;
}

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

/** A CSV file as someone saved it. */
export interface Sheet {
  path: string;
  separator: string;
  /** Those that hold anything. */
  rows: Row[];
  /** The file's bytes with these cells set and every other byte as it was. */
  withCells(edits: { row: Row; column: number; text: string }[]): Buffer;
}

const SEPARATORS = [',', ';', '\t', '|'];
/** A byte-order mark, and the line by which Excel can be told the separator. */
const PREAMBLE = /^\uFEFF*(?:"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n))?/i;
const WORKBOOK = /^(PK\x03\x04|\xD0\xCF\x11\xE0)/;

export function cellText(row: Row, column: number): string {
  return row.cells[column]?.text ?? '';
}

function parseRows({ text, readable }: Decoded, from: number, separator: string): Row[] {
  const records = parse(text.slice(from), {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  });
  let offset = from;
  const rows = records.map((values, index) => {
    const cells = values.map((value): Cell => {
      const start = offset;
      const inQuotes = `"${value.replaceAll('"', '""')}"`;
      const quoted = text.startsWith(inQuotes, start);
      if (!quoted && !text.startsWith(value, start)) {
        throw new Error(`a quotation mark is out of place in row ${index + 1}`);
      }
      const end = start + (quoted ? inQuotes : value).length;
      offset = end + (text.startsWith('\r\n', end) ? 2 : 1);
      return { text: readable(value).trim().normalize('NFC'), start, end, quoted };
    });
    return { number: index + 1, cells };
  });
  return rows.filter((row) => row.cells.some((cell) => cell.text !== ''));
}

/** The separator that splits the most rows, then into the most cells. A title row splits little. */
function likeliestSeparator(text: string): string {
  const lines = text.replace(/"[^"]*"/g, '').split(/[\r\n]+/, 50);
  const weight = (separator: string): number => {
    const counts = lines.map((line) => line.split(separator).length - 1).filter(Boolean);
    return counts.length * 1000 + Math.min(999, ...counts.slice(0, 1));
  };
  const used = SEPARATORS.filter((separator) => lines.some((line) => line.includes(separator)));
  return used.sort((a, b) => weight(b) - weight(a))[0] ?? ',';
}

function splice(text: string, separator: string, edits: Parameters<Sheet['withCells']>[0]): string {
  let done = 0;
  const pieces = edits
    .toSorted((a, b) => a.row.number - b.row.number)
    .map(({ row: { cells }, column, text: value }) => {
      const cell = cells[column];
      const rowEnd = cells.at(-1)?.end ?? 0;
      // Some programs leave out the empty cells at the end of a row.
      const padding = cell ? '' : separator.repeat(column - cells.length + 1);
      const written = cell?.quoted || value.includes(separator) ? `"${value}"` : value;
      const piece = text.slice(done, cell?.start ?? rowEnd) + padding + written;
      done = cell?.end ?? rowEnd;
      return piece;
    });
  return pieces.join('') + text.slice(done);
}

export async function readSheet(path: string): Promise<Sheet> {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'there is no such file' : error.message;
    throw new ClassError(`${path} cannot be read: ${cause}.`);
  });
  if (WORKBOOK.test(bytes.toString('latin1', 0, 4))) {
    throw new ClassError(`${path} is a workbook or a zip. Save it as CSV.`);
  }
  const decoded = decodeSheet(bytes);
  const [preamble = '', declared] = PREAMBLE.exec(decoded.text) ?? [];
  const separator = declared ?? likeliestSeparator(decoded.text);
  try {
    return {
      path,
      separator,
      rows: parseRows(decoded, preamble.length, separator),
      withCells: (edits) => decoded.encode(splice(decoded.text, separator, edits)),
    };
  } catch (error) {
    throw new ClassError(`${path} is not valid CSV: ${(error as Error).message}`);
  }
}

/** `87.5`, `87,50`, `1,000.00`, `+5`, `−5`. Null for anything else. */
export function readNumber(text: string): number | null {
  const plain = text
    .replace(/\s/g, '')
    .replace(/^[−–]/, '-')
    .replace(/[.,'](?=\d{3}[.,])/g, '')
    .replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(plain) ? Number(plain) : null;
}
