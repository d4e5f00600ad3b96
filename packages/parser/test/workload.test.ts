import { expect, test } from 'vitest';
import { WorkloadError, formatWorkload, parseWorkload, workloadSchema } from '../src/index.ts';
import { TRANSCRIPTS, fixture } from './fixture.ts';

test('bursts alternate between CPU and I/O', () => {
  expect(parseWorkload('\n 2\n\n0\t3 1 6  2 5 4 \n125 1 15').processes).toEqual([
    { arrival: 0, cpuBursts: [1, 2, 4], ioBursts: [6, 5] },
    { arrival: 125, cpuBursts: [15], ioBursts: [] },
  ]);
});

test.each(TRANSCRIPTS)('the input of %s is written back as it was', (name) => {
  const text = fixture(`${name}.input.txt`);
  expect(formatWorkload(parseWorkload(text))).toBe(text);
});

test.each([
  [' \n', 'line 1: the file is empty'],
  ['0\n', 'line 1: the number of processes must be from 1 to 61, not 0'],
  ['62\n', 'must be from 1 to 61, not 62'],
  ['0 1 3\n', 'line 1: the number of processes must stand alone'],
  ['2\n0 1 3\n', 'line 1: the number of processes is given as 2, but the file describes 1'],
  [
    '1\n0 1 3\n\n5 1 3\n',
    'line 4: the number of processes is given as 1, but the file describes 2',
  ],
  ['1\n\n0 1 x\n', 'line 3: "x" is not a whole number'],
  ['1\n0 1 1.5\n', '"1.5" is not a whole number'],
  ['1\n-1 1 1\n', 'the arrival time must be from 0 to 2147483647, not -1'],
  ['1\n7\n', 'line 2: the number of CPU bursts is missing'],
  ['1\n0 6 1\n', 'the number of CPU bursts must be from 1 to 5, not 6'],
  ['1\n0 2 1 1\n', 'calls for 3 burst lengths, but the line has 2'],
  ['1\n0 2 1 21 1\n', 'line 2: a burst length must be from 1 to 20, not 21'],
  ['2\n9 1 1\n8 1 1\n', 'line 3: arrival 8 is earlier than the one above'],
])('%j is refused', (text, message) => {
  expect(() => parseWorkload(text)).toThrow(WorkloadError);
  expect(() => parseWorkload(text)).toThrow(message);
});

test('the schema refuses what the text form cannot say', () => {
  const process = { arrival: 5, cpuBursts: [1], ioBursts: [] };
  const accepts = (...processes) => workloadSchema.safeParse({ processes }).success;
  expect(accepts(process, process)).toBe(true);
  expect(accepts({ ...process, ioBursts: [1] })).toBe(false);
  expect(accepts(process, { ...process, arrival: 4 })).toBe(false);
});
