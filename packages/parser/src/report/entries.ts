import type { Pair } from './pairs.ts';
import type { ReportField } from './schema.ts';

/** A pid and the values printed under it. It may yet prove to be a debug line. */
export interface Entry {
  header: Pair;
  fields: Partial<Record<ReportField, Pair>>;
}

/** Echoed input and debug lines name a time or two; a report names at least this many. */
const MIN_FIELDS = 4;
/** One line of either handout format. */
const FIRST_LINE_FIELDS = 3;

/** Gathers labelled numbers, line by line, under the pid that they belong to. */
export class EntryCollector {
  private readonly entries: Entry[] = [];
  /** A pid with no value after it so far: a heading, or a debug line inside an entry. */
  private heading: Pair | null = null;
  private lastLine = -1;

  add(pairs: Pair[], lineNumber: number): void {
    for (const { header, values } of splitAtPids(pairs)) {
      if (values.length === 0) {
        this.heading = header;
        continue;
      }
      const entry = this.entryFor(header, values, lineNumber);
      if (!entry) continue;
      for (const pair of values) entry.fields[pair.column as ReportField] ??= pair;
      this.heading = null;
      this.lastLine = lineNumber;
    }
  }

  /** The entries that are reports on a child. */
  reports(): Entry[] {
    const candidates = this.entries.filter(
      (entry) => size(entry) >= (hasDerivedField(entry) ? 2 : MIN_FIELDS),
    );
    // A dump of what wait2 returned is not a second report on that child.
    const reported = new Set(candidates.filter(hasDerivedField).map(({ header }) => header.value));
    return candidates.filter(
      (entry) => hasDerivedField(entry) || !reported.has(entry.header.value),
    );
  }

  private entryFor(header: Pair | null, values: Pair[], lineNumber: number): Entry | undefined {
    const current = this.entries.at(-1);
    const fits = current && values.every(({ column }) => !(column in current.fields));
    if (header) {
      const repeatsPid = current?.header.value === header.value && lineNumber <= this.lastLine + 1;
      return fits && repeatsPid ? current : this.open(header);
    }
    if (!this.heading || (fits && isUnderWay(current))) return current;
    return this.open(this.heading);
  }

  private open(header: Pair): Entry {
    const entry = { header, fields: {} };
    this.entries.push(entry);
    return entry;
  }
}

function splitAtPids(pairs: Pair[]): { header: Pair | null; values: Pair[] }[] {
  const pids = pairs.filter(({ column }) => column === 'pid');
  // A line's only pid heads the whole line, wherever it stands.
  if (pids.length <= 1) {
    return [{ header: pids[0] ?? null, values: pairs.filter(({ column }) => column !== 'pid') }];
  }
  const groups: { header: Pair | null; values: Pair[] }[] = [{ header: null, values: [] }];
  for (const pair of pairs) {
    if (pair.column === 'pid') groups.push({ header: pair, values: [] });
    else groups.at(-1)?.values.push(pair);
  }
  return groups;
}

function size({ fields }: Entry): number {
  return Object.keys(fields).length;
}

function hasDerivedField({ fields }: Entry): boolean {
  return 'turnaround' in fields || 'response' in fields;
}

function isUnderWay(entry: Entry): boolean {
  const { creationTime, startTime, endTime } = entry.fields;
  if (creationTime?.unusual === null) return true;
  return size(entry) >= FIRST_LINE_FIELDS && (startTime ?? endTime) !== undefined;
}
