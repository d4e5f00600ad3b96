import { sum } from '../formulas.ts';
import { DERIVED_FIELDS, derive } from './derived.ts';
import type { Entry } from './entries.ts';
import type { Pair } from './pairs.ts';
import { REPORT_FIELDS, type ReportField, type ReportedChild } from './schema.ts';

export type Averages = Partial<Record<ReportField, Pair>>;

/**
 * Gives an entry's values their signs. A dash as in `stime -25` is a sign where the entry does not
 * separate with dashes, or where the formula or the printed average shows the value to be negative.
 */
export function signedChild({ header, fields }: Entry, averages: Averages): ReportedChild {
  const pairs = Object.values(fields);
  const dashesSeparate = pairs.filter(({ dash }) => dash !== 'none').length > pairs.length / 2;

  const child = { pid: header.value } as ReportedChild;
  for (const field of REPORT_FIELDS) {
    const pair = fields[field];
    if (!pair) child[field] = null;
    else child[field] = pair.dash === 'either' && !dashesSeparate ? 0 - pair.value : pair.value;
  }
  for (const field of DERIVED_FIELDS) {
    const pair = fields[field];
    if (pair?.dash !== 'either') continue;
    const negative = derive(field, child) === -pair.value || (averages[field]?.value ?? 0) < 0;
    if (negative) child[field] = 0 - pair.value;
  }
  return child;
}

/** A dash as in `Avg TAT -226` is a sign only where the values add up to less than zero. */
export function signedAverage(pair: Pair | undefined, values: (number | null)[]): number | null {
  if (!pair) return null;
  const negative = pair.dash === 'either' && sum(values.map((value) => value ?? 0)) < 0;
  return negative ? 0 - pair.value : pair.value;
}
