import { join } from 'node:path';
import type { Readable } from 'node:stream';
import yazl from 'yazl';
import type { ClassRow } from '../batch/row.ts';

/** Fixed, so that the same reports give the same zip. Zip dates are in local time. */
const ENTRY = {
  mtime: new Date(2000, 0, 1),
  mode: 0o100644,
  compressionLevel: 1,
  forceDosTimestamp: true,
};

/**
 * Each Moodle student's page under the name that Moodle gave their submission, read from `out` one
 * at a time. A student hit by the grader's own trouble gets none yet. Null when nobody gets one.
 */
export function feedbackZip(rows: ClassRow[], out: string): Readable | null {
  const ready = rows.filter(
    (row) => row.feedbackPrefix !== null && (row.status !== 'error' || row.score !== null),
  );
  if (ready.length === 0) return null;
  const zip = new yazl.ZipFile();
  const stream = zip.outputStream as Readable;
  zip.on('error', (error: Error) => stream.destroy(error));
  for (const row of ready) {
    // Moodle reads only the id and the plugin; a name must not turn into a path or a drive.
    const name = `${row.feedbackPrefix}feedback.html`.replace(/[\\:]|\/(?=.*\/)/g, ' ');
    zip.addFile(join(out, row.report), name, ENTRY);
  }
  zip.end();
  return stream;
}
