import { withoutIoLines } from '../io-lines.ts';
import { withoutQueueLines } from '../queue-lines.ts';
import { plainText } from '../terminal.ts';
import { type Entry, EntryCollector } from './entries.ts';
import { mentionsAverage } from './labels.ts';
import { pairReader } from './pairs.ts';
import type { Report } from './schema.ts';
import { type Averages, signedAverage, signedChild } from './signs.ts';
import { type Columns, readHeaderRow, readTableRow } from './table.ts';

/** Reads the parent's report out of console text. What was not printed is null, never worked out. */
export function parseReport(text: string): Report {
  const { entries, averages, tabular } = scan(withoutIoLines(withoutQueueLines(plainText(text))));
  const children = entries.map((entry) => signedChild(entry, averages));
  const labels = entries
    .flatMap(({ header, fields }) => [header, ...Object.values(fields)])
    .flatMap(({ unusual }) => unusual ?? []);
  return {
    children,
    avgTurnaround: signedAverage(
      averages.turnaround,
      children.map((child) => child.turnaround),
    ),
    avgResponse: signedAverage(
      averages.response,
      children.map((child) => child.response),
    ),
    cosmetic: [...new Set(labels), ...(tabular ? ['a table with a header row'] : [])],
  };
}

function scan(text: string): { entries: Entry[]; averages: Averages; tabular: boolean } {
  const readPairs = pairReader();
  const collector = new EntryCollector();
  const averages: Averages = {};
  let columns: Columns | null = null;
  let tabular = false;
  let underAveragesHeading = false;
  let lineNumber = 0;

  for (const [line] of text.matchAll(/.+/g)) {
    lineNumber++;
    if (!/\d/.test(line)) {
      columns = readHeaderRow(line) ?? columns;
      underAveragesHeading ||= mentionsAverage(line);
      continue;
    }
    const row = columns && readTableRow(line, columns);
    const pairs = row ?? readPairs(line);
    if (pairs.length === 0) continue;
    if (pairs.some(({ column }) => column === 'pid')) {
      underAveragesHeading = false;
      tabular ||= row !== null;
    }
    const ofChildren = pairs.filter((pair) => {
      if (pair.column === 'pid' || !(pair.average || underAveragesHeading)) return true;
      averages[pair.column] = pair;
      return false;
    });
    if (ofChildren.length > 0) collector.add(ofChildren, lineNumber);
  }
  return { entries: collector.reports(), averages, tabular };
}
