import { expect, test } from 'vitest';
import { judgeAverage, response, turnaround, waitTime } from '../src/index.ts';

test('the formulas give a recorded child its printed values', () => {
  const times = { creationTime: 22, startTime: 25, endTime: 236, runTime: 211, ioTime: 13 };
  expect([waitTime(times), turnaround(times), response(times)]).toEqual([-10, 214, 3]);
});

test.each([
  [226, 'mean'],
  [227, 'mean'],
  [226.6, 'mean'],
  [226.7, 'mean'],
  [226.66, 'mean'],
  [226.666667, 'mean'],
  [680, 'sum'],
  [225, 'wrong'],
  [228, 'wrong'],
  [226.5, 'wrong'],
  [226.2, 'wrong'],
  [-226, 'wrong'],
])('%d as the average of 145, 241 and 294 is: %s', (printed, verdict) => {
  expect(judgeAverage(printed, [145, 241, 294])).toBe(verdict);
});

test.each([
  [7, [7], 'mean'],
  [4, [3, 3, 4], 'wrong'],
  [-3, [-3, -4], 'mean'],
  [0, [0, -1, 0], 'mean'],
  [0, [], 'wrong'],
])('%d as the average of %j is: %s', (printed, values, verdict) => {
  expect(judgeAverage(printed, values)).toBe(verdict);
});
