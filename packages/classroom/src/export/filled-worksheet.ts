import type { ClassRow } from '../batch/row.ts';
import { cellText, readNumber, type Row } from '../lms/sheet.ts';
import { describePerson } from '../lms/student.ts';
import type { Worksheet } from '../lms/worksheet.ts';
import { matchWorksheet, namesAgree } from './match-worksheet.ts';

export interface WorksheetReport {
  filled: number;
  /** People in the sheet for whom there is no submission. */
  withoutSubmission: string[];
  /** People with a submission who are not in the sheet. */
  withoutRow: string[];
  /** Rows that were left, capped or matched in a way that a person should see. */
  notes: string[];
}

/** The sheet's own numbers show its decimal mark. With none, a semicolon speaks for the comma. */
function decimalMark({ sheet, people, gradeColumn, maximumText }: Worksheet): string {
  const numbers = [maximumText, ...people.map(({ row }) => cellText(row, gradeColumn))];
  const marks = numbers.flatMap((text) => /\d([.,])\d+$/.exec(text)?.[1] ?? []);
  return marks[0] ?? (sheet.separator === ';' ? ',' : '.');
}

/** Sets the grade of each row that has one, scaled to the sheet's maximum, and nothing else. */
export function fillWorksheet(
  worksheet: Worksheet,
  rows: ClassRow[],
): { bytes: Buffer; report: WorksheetReport } {
  const { gradeColumn: column, maximum } = worksheet;
  const matches = matchWorksheet(worksheet, rows);
  const mark = decimalMark(worksheet);
  const edits: { row: Row; column: number; text: string }[] = [];
  const notes: string[] = [];
  for (const [line, student] of matches) {
    const who = describePerson(student);
    const present = cellText(line.row, column);
    if (student.score === null) {
      notes.push(`${who} has no score (${student.status}), so the cell is as it was.`);
      continue;
    }
    if (/\p{L}/u.test(present) && readNumber(present) === null) {
      notes.push(`${who} has "${present}" in the sheet, which is kept.`);
      continue;
    }
    let grade = student.maxScore > 0 ? (student.score / student.maxScore) * maximum : 0;
    if (worksheet.lms === 'moodle' && grade > maximum) {
      notes.push(`${who} gets the maximum, since Moodle skips a grade above it.`);
      grade = maximum;
    }
    if (!namesAgree(line, student)) {
      notes.push(`${who} is "${line.name}" in the sheet. Check that this is one person.`);
    }
    edits.push({ row: line.row, column, text: grade.toFixed(2).replace('.', mark) });
  }
  const matched = new Set(matches.values());
  return {
    bytes: worksheet.sheet.withCells(edits),
    report: {
      filled: edits.length,
      withoutSubmission: worksheet.people.filter((line) => !matches.has(line)).map(describePerson),
      withoutRow: rows.filter((row) => !matched.has(row)).map(describePerson),
      notes,
    },
  };
}
