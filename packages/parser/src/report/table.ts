import { type Label, MAX_LABEL_WORDS, labelOf, labelWords, mentionsAverage } from './labels.ts';
import type { Pair } from './pairs.ts';

/** A table's columns, left to right; null for one that the report has no field for. */
export type Columns = (Label | null)[];

const MIN_COLUMNS = 4;
const MAX_ROW_LENGTH = 400;

export function readHeaderRow(line: string): Columns | null {
  if (line.length > MAX_ROW_LENGTH || /\d/.test(line)) return null;
  // Cells are split first, so that a cell of several unknown words stays one column.
  const cells = line
    .split(/[|,;\t]| {2,}/)
    .map(labelWords)
    .filter((words) => words.length > 0);
  const columns = cells.flatMap((words) => {
    const labels = splitLabels(words);
    const known = labels.filter((label) => label !== null);
    return known.length > 1 ? labels : [known[0] ?? null];
  });
  const distinct = new Set(columns.flatMap((label) => label?.column ?? []));
  return distinct.size >= MIN_COLUMNS ? columns : null;
}

/** A row of the table as labelled numbers, or null if the line is no such row. */
export function readTableRow(line: string, columns: Columns): Pair[] | null {
  if (line.length > MAX_ROW_LENGTH) return null;
  const words = labelWords(line);
  if (words.length > 0 && labelOf(words)?.column !== 'pid') return null;
  const values = (line.match(/-?\d{1,15}(?:\.\d{1,15})?/g) ?? []).map(Number);
  const average = mentionsAverage(line);
  const filled = average ? averagedColumns(columns, values.length) : withPidColumn(columns);
  if (values.length !== filled.length) return null;
  const pairs = values.flatMap((value, at): Pair[] => {
    const label = filled[at];
    return label ? [{ ...label, value, dash: 'none', average }] : [];
  });
  return pairs.some(({ column, value }) => column === 'pid' && !Number.isInteger(value))
    ? null
    : pairs;
}

function splitLabels(words: string[]): Columns {
  const labels: Columns = [];
  for (let at = 0; at < words.length;) {
    let count = Math.min(MAX_LABEL_WORDS, words.length - at);
    while (count > 1 && !labelOf(words.slice(at, at + count))) count--;
    labels.push(labelOf(words.slice(at, at + count)));
    at += count;
  }
  return labels;
}

/** The corner above the pids is often left blank. */
function withPidColumn(columns: Columns): Columns {
  if (columns.some((label) => label?.column === 'pid')) return columns;
  return [{ column: 'pid', unusual: null }, ...columns];
}

/** A row of averages fills either the two columns that the handout asks for, or all. */
function averagedColumns(columns: Columns, count: number): Columns {
  return columns.filter((label) =>
    count === 2
      ? label?.column === 'turnaround' || label?.column === 'response'
      : label?.column !== 'pid',
  );
}
