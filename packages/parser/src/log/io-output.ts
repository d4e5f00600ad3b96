import { type IoLine, parseIoLines } from '../io-lines.ts';

/** What the children printed. Which child wrote a byte of a woven line cannot be told from text. */
export interface IoOutput {
  whole: IoLine[];
  wovenLines: number;
  /** Every digit of the woven lines, in no useful order. */
  wovenDigits: string;
}

const USUAL_LINE = 'child prints for the time';

/**
 * Sorts a run's I/O lines into whole and woven ones. Every line has the same letters and one
 * newline, so a woven stretch ends where it holds one line's worth of letters for each newline.
 */
export function readIoOutput(text: string): IoOutput {
  const wording = lettersOf(commonWording(text));
  const foreign = new RegExp(`[^${wording}\\d\\s[\\]().:!#/]`, 'i');
  const output: IoOutput = { whole: [], wovenLines: 0, wovenDigits: '' };
  let stretch: string[] = [];
  let letters = 0;

  const close = (woven: boolean): void => {
    const content = stretch.join('\n');
    if (woven) {
      output.wovenLines += stretch.length;
      output.wovenDigits += content.replace(/\D+/g, '');
    } else {
      for (const line of parseIoLines(content)) output.whole.push(line);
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

/** The handout's wording, unless only another one is found on lines of its own. */
function commonWording(text: string): string {
  const lines = parseIoLines(text);
  if (lines.some(({ exact }) => exact)) return USUAL_LINE;
  const alone = lines.find(({ offset }) => offset === 0 || text[offset - 1] === '\n');
  return (alone && /.*/.exec(text.slice(alone.offset))?.[0]) ?? USUAL_LINE;
}

function lettersOf(text: string): string {
  return text.replace(/[^a-z]+/gi, '');
}
