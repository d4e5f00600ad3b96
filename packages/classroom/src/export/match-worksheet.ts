import { looseName, type Person } from '../lms/student.ts';
import type { Worksheet, WorksheetRow } from '../lms/worksheet.ts';

/** A row's name either way round, and its cells before the grade: login, ID number, address. */
function aliases({ row, name, id }: WorksheetRow, gradeColumn: number): Set<string> {
  const cells = row.cells.slice(0, gradeColumn).map(({ text }) => text);
  const logins = cells.map((text) => text.replace(/@.*/, ''));
  const turned = name.split(',').reverse().join(' ');
  return new Set([id, name, turned, ...cells, ...logins].map(looseName).filter(Boolean));
}

/**
 * Pairs people with rows: by the LMS's id, or else by a file's name that fits exactly one row.
 * A row that two people fit is given to neither, unless one has its id.
 */
export function matchWorksheet<T extends Person>(
  worksheet: Worksheet,
  people: T[],
): Map<WorksheetRow, T> {
  const matches = new Map<WorksheetRow, T>();
  const byId = new Map(people.filter(({ lms }) => lms !== null).map((one) => [one.id, one]));
  for (const row of worksheet.people) {
    const person = byId.get(row.id);
    if (person) matches.set(row, person);
  }
  const unnamed = people.filter(({ lms }) => lms === null);
  if (unnamed.length === 0) return matches;
  const rows = worksheet.people.map((row) => ({ row, names: aliases(row, worksheet.gradeColumn) }));
  const claims = new Map<WorksheetRow, T[]>();
  for (const person of unnamed) {
    const name = looseName(person.name);
    const [found, ...others] = rows.filter(({ names }) => names.has(name));
    if (!found || others.length > 0) continue;
    claims.set(found.row, [...(claims.get(found.row) ?? []), person]);
  }
  for (const [row, [person, ...rivals]] of claims) {
    if (person && rivals.length === 0 && !matches.has(row)) matches.set(row, person);
  }
  return matches;
}

/**
 * Whether a row bears this person's name. A group's download has the group's id where a student's
 * would be, which can be some participant's id as well. Only ASCII is compared, since the sheet's
 * code page may have lost the rest.
 */
export function namesAgree(row: WorksheetRow, person: Person): boolean {
  const ascii = (text: string): string => text.replace(/[^a-z]/gi, '').toLowerCase();
  const name = ascii(person.name);
  const isBlind = ascii(row.row.cells[0]?.text ?? '') === name;
  return person.lms === null || isBlind || name.includes(ascii(row.name));
}
