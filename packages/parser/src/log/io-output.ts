import { type IoLine, parseIoLines, withoutIoLines } from '../io-lines.ts';

/** What the children printed. Which child wrote a byte of a woven line cannot be told from text. */
export interface IoOutput {
  whole: IoLine[];
  wovenLines: number;
  /** Every digit of the woven lines, in no useful order. */
  wovenDigits: string;
  /** Whether other output broke into some I/O lines, which then cannot be counted. */
  broken: boolean;
}

export const IO_FRAGMENT = /prints|for the \d|\d time$/m;
const USUAL_LINE = 'child prints for the time';

/** Sorts a run's I/O lines into whole and woven ones, by the wording that explains most of them. */
export function readIoOutput(text: string): IoOutput {
  const usual = readWithWording(text, lettersOf(USUAL_LINE));
  if (usual.whole.every(({ exact }) => exact)) return usual;
  const other = readWithWording(text, lettersOf(firstRewordedLine(text)));
  return other.wovenLines > usual.wovenLines ? other : usual;
}

/**
 * Every line has the same letters and one newline, so a woven stretch ends where it holds one
 * line's worth of letters for each newline.
 */
function readWithWording(text: string, wording: string): IoOutput {
  const foreign = new RegExp(`[^${wording}\\d\\s[\\]().:!#/]`, 'i');
  const output: IoOutput = { whole: [], wovenLines: 0, wovenDigits: '', broken: false };
  let stretch: string[] = [];
  let letters = 0;

  const close = (woven: boolean): void => {
    const content = stretch.join('\n');
    if (woven) {
      output.wovenLines += stretch.length;
      output.wovenDigits += content.replace(/\D+/g, '');
    } else {
      for (const line of parseIoLines(content)) output.whole.push(line);
      output.broken ||= IO_FRAGMENT.test(withoutIoLines(content));
    }
    stretch = [];
    letters = 0;
  };

  for (const line of text.split('\n')) {
    stretch.push(line);
    letters += lettersOf(line).length;
    const spare = letters - stretch.length * wording.length;
    if (spare < 0 || foreign.test(line)) close(false);
    else if (spare === 0) close(stretch.length > 1);
  }
  close(false);
  return output;
}

function firstRewordedLine(text: string): string {
  const line = parseIoLines(text).find(
    ({ exact, offset }) => !exact && (offset === 0 || text[offset - 1] === '\n'),
  );
  return (line && /.*/.exec(text.slice(line.offset))?.[0]) ?? USUAL_LINE;
}

function lettersOf(text: string): string {
  return text.replace(/[^a-z]+/gi, '');
}
