import { describe, expect, test } from 'vitest';
import { checkLog, parseWorkload } from '../src/index.ts';
import { fixture } from './fixture.ts';

const SAMPLE = fixture('handout-sample.log');
const WOVEN = fixture('woven-children.log');
const workloadOf = (name) => parseWorkload(fixture(`${name}.input.txt`));
const problems = (log, name?) => checkLog(log, name && workloadOf(name)).problems;

test.each([
  [
    'wtime - 442',
    'wtime - 443',
    'child 8: wait time is 443, but end - creation - run - I/O is 442',
  ],
  ['time - 549', 'time - 535', 'child 8: turnaround time is 535, but end - creation is 549'],
  ['time - 14', 'time - 15', 'child 8: response time is 15, but start - creation is 14'],
  [' - wtime - 442', '', 'child 8: the report has no wait time'],
  [' - etime - 1157', '', 'child 8: the report has no end time'],
  ['TAT: 2307', 'TAT: 2309', 'average turnaround time is 2309, but the mean is 2307.6'],
  [
    'TAT: 2307',
    'TAT: 11538',
    'average turnaround time is 11538, which is the sum; the mean is 2307.6',
  ],
  ['Avg Response: 8', '', 'the report has no average response time'],
  ['child 7:', 'child 8:', 'child 8 is reported 2 times'],
  ['Response: 8', 'Response: 8\ncpu0: panic: acquire', 'the log shows a crash: panic: acquire'],
])('%j changed to %j is one problem', (from, to, problem) => {
  expect(checkLog(SAMPLE.replace(from, to))).toMatchObject({ ok: false, problems: [problem] });
});

test.each([
  ['stime - 622', 'stime - 600', 'child 8: start time 600 is before creation time 608'],
  ['stime - 622', 'stime - 1200', 'child 8: end time 1157 is before start time 1200'],
  ['rtime - 107', 'rtime - 550', 'child 8: run time 550 is longer than its life of 549 ticks'],
  ['iotime - 0', 'iotime - -4', 'child 8: I/O time -4 is negative'],
])('%j changed to %j cannot be', (from, to, problem) => {
  expect(problems(SAMPLE.replace(from, to))).toContain(problem);
});

test.each(['', '$ benchmark\nusage: benchmark FILE\n', 'child 4 prints for the 1 time\n'])(
  '%j has no report',
  (log) => {
    expect(checkLog(log)).toMatchObject({
      ok: false,
      children: [],
      runs: 0,
      problems: [expect.stringContaining('no report found')],
    });
  },
);

test('a report that is woven with an I/O line says so first', () => {
  const log = SAMPLE.replace(
    'stime - 622 - etime',
    'stchild 5 prints fime - 622 - etor the 1 time\nime',
  );
  expect(problems(log)[0]).toContain("the report is woven together with a child's I/O lines");
});

describe('with a workload', () => {
  const fromZero = (log) => log.replace(/the (\d+) time/g, (_, count) => `the ${count - 1} time`);

  test('lines may count from 0', () => {
    expect(problems(fromZero(SAMPLE), 'handout-sample')).toEqual([]);
  });

  test('the number of children must agree', () => {
    expect(problems(SAMPLE, 'loose-format')).toEqual([
      'the number of children is 5 in the report, but 3 in the workload',
    ]);
  });

  test.each([
    [
      'child 4 prints for the 7 time\n',
      '',
      'child 4: the log has 6 of its I/O lines, but the workload calls for 7',
    ],
    [
      'the 7 time',
      'the 8 time',
      'child 4: its I/O lines count 1 2 3 4 5 6 8, but should count 1 2 3 4 5 6 7',
    ],
    [
      'child 8:',
      'child 3 prints for the 1 time\nchild 8:',
      'I/O lines name child 3, which is not in the report',
    ],
  ])('%j changed to %j', (from, to, problem) => {
    expect(problems(SAMPLE.replace(from, to), 'handout-sample')).toEqual([problem]);
  });

  test.each([
    [
      'child 6 prints for the 6 time\n',
      '',
      /has 17 I\/O lines \(\d+ of them woven together\), but the workload calls for 18/,
    ],
    ['the 4 tims', 'the 9 tims', /woven I\/O lines do not hold the pids and counts/],
    ['child 6 prints for the 3', 'child 6 prints for the 9', /child 6: .* does not fit/],
  ])('woven, %j changed to %j', (from, to, problem) => {
    expect(problems(WOVEN.replace(from, to), 'woven-children')).toEqual([
      expect.stringMatching(problem),
    ]);
  });

  test('woven lines in another wording are counted too', () => {
    const lines = 'pid 4 print 1\npid 4 ppid 5 rint 2\nprint 1\n';
    const report = WOVEN.slice(WOVEN.indexOf('child 4:'));
    const { problems } = checkLog(lines + report, parseWorkload('3\n0 2 1 2 1\n0 2 1 1 1\n0 1 1'));
    expect(problems).toEqual([]);
  });

  test('other output inside woven lines is named, in place of a false count', () => {
    const log = WOVEN.replace('2 timetime', '2 timeswitching away\ntime');
    expect(problems(log, 'woven-children')).toEqual([
      expect.stringContaining('mixed with other output'),
    ]);
  });

  test('debug lines are not taken for woven ones', () => {
    const log = WOVEN.replace(
      'child 4:',
      'child 4 finished\nchild 5 finished its first and last part in time\nchild 4:',
    );
    expect(problems(log, 'woven-children')).toEqual([]);
  });
});

describe('several runs', () => {
  const [good, bad] = [fixture('loose-format.log'), fixture('wrong-sum-for-mean.log')];

  test.each([
    ['prompts', (log) => log],
    ['no prompts', (log) => log.replace(/^\$.*\n/gm, '')],
  ])('with %s, all are checked and the last is shown', (_, form) => {
    expect(checkLog(form(SAMPLE + good))).toMatchObject({ ok: true, runs: 2, avgTurnaround: 226 });
    expect(problems(form(bad + good))).toEqual([
      'run 1: average turnaround time is 680, which is the sum; the mean is 226.67',
      'run 1: average response time is 9, which is the sum; the mean is 3',
    ]);
  });

  test('a usage message is not a run, but one that breaks off is', () => {
    expect(
      checkLog(`$ benchmark\nusage\n${good}$ benchmark none.txt\ncannot open\n$ `),
    ).toMatchObject({ ok: true, runs: 1 });
    expect(problems(`${good}$ benchmark input.txt\nchild 9 prints for the 1 time\n`)).toEqual([
      expect.stringContaining('run 2: no report'),
    ]);
  });

  test('the workload is held against the runs on the last file only', () => {
    expect(problems(SAMPLE.replace('input.txt', 'other.txt') + good, 'loose-format')).toEqual([]);
    expect(problems(SAMPLE + good, 'loose-format')).toEqual([
      expect.stringContaining('run 1: the number of children'),
    ]);
  });
});
