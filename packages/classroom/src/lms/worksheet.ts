import type { Lms } from './lms-names.ts';
import { cellText, type Row, type Sheet } from './sheet.ts';
import { looseName } from './student.ts';

export interface WorksheetRow {
  row: Row;
  id: string;
  name: string;
}

/** Where the people and the grades stand in an LMS's sheet. */
export interface Worksheet {
  lms: Lms;
  sheet: Sheet;
  header: Row;
  people: WorksheetRow[];
  gradeColumn: number;
  /** The assignment's maximum, and how the sheet writes it. */
  maximum: number;
  maximumText: string;
}

/** The columns with one of these titles, in any letter case and spacing. */
export function columnsTitled(header: Row, ...titles: string[]): number[] {
  const wanted = titles.map(looseName);
  return columnsOf(header).filter((column) => wanted.includes(looseName(cellText(header, column))));
}

export function columnsOf(header: Row): number[] {
  return [...header.cells.keys()];
}

export function listTitles(header: Row, columns: number[]): string {
  return columns.map((column) => `"${cellText(header, column)}"`).join(', ');
}
