import { ClassError } from './class-error.ts';
import { cellText, readNumber, type Row, type Sheet } from './sheet.ts';
import { looseName } from './student.ts';
import { columnsOf, columnsTitled, listTitles, type Worksheet } from './worksheet.ts';

/** `Project 4 (1234)` */
const ASSIGNMENT = /^(.*?)\s*\((\d+)\)$/s;
const NAME_TITLES = ['Student', 'LastName', 'FirstName'];

function findAssignment(sheet: Sheet, header: Row, title?: string): number {
  const assignments = columnsOf(header).filter((index) => ASSIGNMENT.test(cellText(header, index)));
  const namesOf = (column: number): string[] => ASSIGNMENT.exec(cellText(header, column)) ?? [];
  const [found, ...others] = assignments.filter(
    (column) => title === undefined || namesOf(column).map(looseName).includes(looseName(title)),
  );
  if (found !== undefined && others.length === 0) return found;
  if (assignments.length === 0) throw new ClassError(`${sheet.path} has no assignment's column.`);
  const named = title === undefined ? '' : ` named "${title}"`;
  const problem = found === undefined ? 'no assignment' : 'several assignments';
  throw new ClassError(
    `${sheet.path} has ${problem}${named}. Give --column one of ${listTitles(header, assignments)}.`,
  );
}

/** Reads Canvas's gradebook export, whose titles are English everywhere. Null when it is not one. */
export function readCanvasGradebook(sheet: Sheet, title?: string): Worksheet | null {
  const header = sheet.rows.find(
    (row) => columnsTitled(row, 'ID').length > 0 && columnsTitled(row, ...NAME_TITLES).length > 0,
  );
  if (!header) return null;
  const [idColumn = 1] = columnsTitled(header, 'ID');
  const nameColumns = columnsTitled(header, ...NAME_TITLES);
  const gradeColumn = findAssignment(sheet, header, title);
  const rows = sheet.rows.filter((row) => row.number > header.number);
  const possible = rows.find(
    (row) => cellText(row, idColumn) === '' && readNumber(cellText(row, gradeColumn)) !== null,
  );
  const maximumText = possible ? cellText(possible, gradeColumn) : '';
  const maximum = readNumber(maximumText) ?? 0;
  if (maximum <= 0) {
    throw new ClassError(
      `${sheet.path} gives no Points Possible for ${listTitles(header, [gradeColumn])}.`,
    );
  }
  const people = rows
    .filter((row) => cellText(row, idColumn) !== '')
    .map((row) => ({
      row,
      // A spreadsheet may have given the ids decimals, as it does the grades.
      id: cellText(row, idColumn).replace(/[.,]0{1,2}$/, ''),
      name: nameColumns.map((column) => cellText(row, column)).join(', '),
    }));
  return { lms: 'canvas', sheet, header, people, gradeColumn, maximum, maximumText };
}
