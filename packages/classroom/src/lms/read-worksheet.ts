import { readCanvasGradebook } from './canvas-gradebook.ts';
import { ClassError } from './class-error.ts';
import { readMoodleWorksheet } from './moodle-worksheet.ts';
import { readSheet } from './sheet.ts';
import type { Person } from './student.ts';
import type { Worksheet } from './worksheet.ts';

const TITLES = { moodle: 'Moodle', canvas: 'Canvas' };

/** Reads the TA's own sheet for this class. `column` is the title of the grade's column. */
export async function readWorksheet(
  path: string,
  people: Person[],
  column?: string,
): Promise<Worksheet> {
  const sheet = await readSheet(path);
  const worksheet = readCanvasGradebook(sheet, column) ?? readMoodleWorksheet(sheet, column);
  if (worksheet === null) {
    throw new ClassError(
      `${path} is neither a Moodle grading worksheet, with rows that begin like ` +
        '"Participant 123", nor a Canvas gradebook, with the columns Student and ID.',
    );
  }
  const other = people.find(({ lms }) => lms !== null && lms !== worksheet.lms)?.lms;
  if (other) {
    throw new ClassError(
      `${path} is from ${TITLES[worksheet.lms]}, but the submissions are from ${TITLES[other]}.`,
    );
  }
  return worksheet;
}
