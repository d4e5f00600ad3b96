import { describe, expect, test } from 'vitest';
import { checkLog, logCheckSchema, parseWorkload } from '../src/index.ts';
import { TRANSCRIPTS, fixture } from './fixture.ts';

describe.each(TRANSCRIPTS)('%s', (name) => {
  const log = fixture(`${name}.log`);
  const expected = JSON.parse(fixture(`${name}.expected.json`));

  test('reads as recorded, alone and with its workload', () => {
    for (const workload of [undefined, parseWorkload(fixture(`${name}.input.txt`))]) {
      const check = checkLog(log, workload);
      expect(check).toMatchObject({ ...expected, cosmetic: [], runs: 1 });
      expect(check.problems.length === 0).toBe(expected.ok);
      expect(logCheckSchema.parse(check)).toEqual(check);
    }
  });
});
