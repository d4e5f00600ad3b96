import { z } from 'zod';

export const ioLineSchema = z.object({
  pid: z.int(),
  count: z.int(),
  offset: z.int().nonnegative(),
  /** False for other wording that is plainly the same line. */
  exact: z.boolean(),
});
export type IoLine = z.infer<typeof ioLineSchema>;

// Every gap is bounded, so that a failed match costs the same however long the text is.
const GAP = String.raw`[ \t[\]()<>:#=,-]{0,8}`;
const END = String.raw`[ \t.!\])]{0,8}(?:\r*\n|$)`;
const IO_LINE = new RegExp(
  String.raw`(?:child|process|pid)(?:${GAP}(?:process|with|pid|id)){0,2}${GAP}(\d{1,9})${GAP}` +
    String.raw`(?:(?:is|has)[ \t])?print(?:s|ed|ing)?(?:${GAP}(?:for|the|time|number|line|i/?o)){0,4}` +
    String.raw`${GAP}(\d{1,9})(?:${GAP}(?:st|nd|rd|th))?(?:${GAP}time(?:s|\(s\))?(?:${END})?|${END})`,
  'gi',
);
const EXACT = /^child[ \t[]*\d+[ \t\]]*prints\s+for\s+the[ \t[]*\d+[ \t\]]*time[\s.]*$/i;

/** Finds the whole lines that children print in an I/O burst. Offsets are into `text`. */
export function parseIoLines(text: string): IoLine[] {
  return Array.from(text.matchAll(IO_LINE), (match) => ({
    pid: Number(match[1]),
    count: Number(match[2]),
    offset: match.index,
    exact: EXACT.test(match[0]),
  }));
}

/** Closes the text up again where a whole I/O line landed inside another line. */
export function withoutIoLines(text: string): string {
  return text.replace(IO_LINE, '');
}
