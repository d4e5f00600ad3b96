import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intersection, toPrints } from '../../src/similarity/fingerprints.ts';
import { holdersOf, holdingsOf } from '../../src/similarity/holdings.ts';

const classes = fc.array(fc.array(fc.nat(30)).map(toPrints), { minLength: 1, maxLength: 8 });

test('holdings and intersections count what each two submissions share', () => {
  fc.assert(
    fc.property(classes, (submissions) => {
      const holdings = holdingsOf(submissions);
      for (const [index, own] of submissions.entries()) {
        for (const [other, theirs] of submissions.entries()) {
          const shared = own.filter((hash) => theirs.includes(hash));
          const common = holdings[index].filter((one) => holdersOf(one).includes(other));
          expect(common.reduce((count, { prints }) => count + prints, 0)).toBe(shared.length);
          expect(intersection(own, theirs)).toEqual(shared);
        }
      }
      for (const one of holdings.flat()) expect(holdersOf(one)).toHaveLength(one.holders);
    }),
    { seed: 370, numRuns: 50 },
  );
});
