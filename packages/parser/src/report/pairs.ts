import { type Label, labelWords, lastLabel, mentionsAverage } from './labels.ts';

/**
 * What stands between a label and its digits. In `stime - 25` the dash separates; in `wtime - -10`
 * and `wtime: -10` the last one is a sign; in `stime -25` it could be either.
 */
export type Dash = 'none' | 'separator' | 'either';

/** A label and the number after it. With `dash: 'either'`, the value is still without a sign. */
export interface Pair extends Label {
  value: number;
  dash: Dash;
  average: boolean;
}

/** The text between two numbers, understood. */
interface Lead {
  label: Label | null;
  /** The field in "start time of child 4: 25", whose value follows the pid. */
  deferred: Label | null;
  wordless: boolean;
  average: boolean;
  negative: boolean;
  dash: Dash;
}

const NUMBER = /\d+(?:\.\d+)?/g;
/** Longer runs of digits are no value of a 32-bit guest, and would lose precision. */
const MAX_DIGITS = 20;
/** A label stands right before its value, so the rest of a long stretch need not be read. */
const MAX_LEAD = 96;
/** Numbers that are not values: the name wait2, and the count in "mean of 3 processes". */
const NOT_A_VALUE = /wait2\b|(?:of|for|over|all) \d{1,3} (?:processes|children)/gi;

/** Makes a function that finds a line's labelled numbers. It remembers the labels it has met. */
export function pairReader(): (line: string) => Pair[] {
  const leads = new Map<string, Lead>();
  return (rawLine) => {
    const line = rawLine.replace(NOT_A_VALUE, (text) => (/^w/i.test(text) ? 'call' : ''));
    const pairs: Pair[] = [];
    let end = 0;
    let average = false;
    let deferred: Label | null = null;
    for (const { 0: digits, index } of line.matchAll(NUMBER)) {
      const text = line.slice(Math.max(end, index - MAX_LEAD), index);
      end = index + digits.length;
      let lead = leads.get(text);
      if (!lead) leads.set(text, (lead = readLead(text)));

      const label = lead.wordless ? deferred : lead.label;
      deferred = lead.deferred;
      average ||= lead.average;
      if (!label || digits.length > MAX_DIGITS) continue;
      const value = Number(digits);
      if (label.column === 'pid' && !Number.isSafeInteger(value)) continue;
      // A failed wait2 gives the pid -1; any other dash before a pid separates.
      const negative = label.column === 'pid' ? value === 1 && text.endsWith('-') : lead.negative;
      const { column, unusual } = label;
      pairs.push({
        column,
        unusual,
        value: negative ? 0 - value : value,
        dash: lead.dash,
        average,
      });
    }
    return pairs;
  };
}

function readLead(text: string): Lead {
  const words = labelWords(text);
  const found = lastLabel(words);
  const owned = found?.label.column === 'pid' && /\b(?:of|for)\b/i.test(text);
  const deferred = owned ? lastLabel(found.before)?.label : null;
  return {
    label: found?.label ?? null,
    deferred: deferred && deferred.column !== 'pid' ? deferred : null,
    wordless: words.length === 0,
    average: mentionsAverage(text),
    ...readDashes(text),
  };
}

function readDashes(text: string): Pick<Lead, 'negative' | 'dash'> {
  const gap = text.split(/[a-z]/i).at(-1) ?? '';
  const touchesDigits = gap.endsWith('-');
  const rest = touchesDigits ? gap.slice(0, -1) : gap;
  if (touchesDigits && /^[\s)\]]*$/.test(rest) && !/\b(?:is|was)\s+-$/i.test(text)) {
    return { negative: false, dash: 'either' };
  }
  return { negative: touchesDigits, dash: rest.includes('-') ? 'separator' : 'none' };
}
