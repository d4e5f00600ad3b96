import { expect, test } from 'vitest';
import { planParallelism } from '../../src/batch/parallelism.ts';

test.each([
  ['a large class fills the cores', 100, undefined, 8, 16, { jobs: 8, cores: 1 }],
  ['a small class shares them out', 2, undefined, 8, 16, { jobs: 2, cores: 4 }],
  ['little memory holds it back', 100, undefined, 16, 2, { jobs: 3, cores: 1 }],
  ['memory bounds one submission too', 1, undefined, 16, 2, { jobs: 1, cores: 3 }],
  ['one always runs', 100, undefined, 4, 0.25, { jobs: 1, cores: 1 }],
  ['--jobs leaves the other cores free', 100, 2, 8, 16, { jobs: 2, cores: 1 }],
  ['--jobs may exceed the cores', 100, 4, 2, 16, { jobs: 4, cores: 1 }],
])('%s', (_, submissions, jobs, cores, gigabytes, plan) => {
  const machine = { cores, memoryBytes: gigabytes * 2 ** 30 };
  expect(planParallelism(submissions, jobs, machine)).toEqual(plan);
});
