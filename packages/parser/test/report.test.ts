import { describe, expect, test } from 'vitest';
import { REPORT_FIELDS, parseReport, reportSchema } from '../src/index.ts';

const CHILD = {
  pid: 5,
  creationTime: 22,
  startTime: 25,
  endTime: 167,
  ioTime: 7,
  runTime: 48,
  waitTime: 90,
  turnaround: 145,
  response: 3,
};
const SAMPLE = `child 5: ctime - 22 - stime - 25 - etime - 167
\tiotime - 7 - rtime - 48 - wtime - 90
\tturnaround time - 145 - response time - 3
`;
const TEMPLATE = `child[5]: creationTime - 22 startTime - 25 endTime - 167
   runTime - 48 ioTime - 7 waitTime - 90
   turnaround time - 145 response time 3
`;
const PROSE =
  'creation time: 22, start time: 25, end time: 167, I/O time: 7, run time: 48, waiting time: 90, turnaround time: 145, response time: 3';
const onlyChild = (text) => {
  const { children } = parseReport(text);
  expect(children).toHaveLength(1);
  return children[0];
};

describe('forms that cost nothing', () => {
  test.each(
    Object.entries({
      sample: SAMPLE,
      template: TEMPLATE,
      capitals: SAMPLE.toUpperCase(),
      'bracketed values': TEMPLATE.replace(/ (\d+)/g, ' [$1]'),
      'no dashes': SAMPLE.replaceAll(' - ', ' '),
      'no spaces': SAMPLE.replaceAll(' ', ''),
      'equals signs': SAMPLE.replace(/ - (\d)/g, '=$1'),
      'one dash against its digits': SAMPLE.replace('stime - 25', 'stime -25'),
      'every dash against its digits': SAMPLE.replace(/- (\d)/g, '-$1'),
      'prose names': `Child 5: ${PROSE}`,
      'a line for each field': `Child 5\n${PROSE.replaceAll(', ', '\n')}`,
      'the pid on every line': PROSE.split(', ')
        .map((field) => `child 5 ${field}\n`)
        .join(''),
      'the pid inside every label': PROSE.replaceAll(':', ' of child 5 is').replaceAll(', ', '\n'),
      'fields in another order': `child 5: ${PROSE.split(', ').reverse().join(', ')}`,
      'the pid last': `${PROSE} (child 5)`,
      units: `child 5 finished: ${PROSE.replaceAll(',', ' ticks,')} ticks`,
      'echoed input': `1\n0 2 1 7 1\nProcess 0: arrival 0, bursts 2, cpu 1, io 7\n${SAMPLE}`,
      'echoed input before a heading': `process 0: cpu time 1 io time 7\nChild 5\n${PROSE}`,
      'debug lines around': `forked child 5\nchild 5 start 24\nwait2 returned 5\n${SAMPLE}pid 5 reaped\n`,
      'debug lines inside': SAMPLE.replaceAll('\n', '\nin wait2\n[debug] pid 9 exiting\n'),
      'a dump of wait2': `pid 5 ctime 22 stime 25 rtime 48 iotime 7 etime 167\n${SAMPLE}`,
      'I/O lines between': SAMPLE.replaceAll('\n', '\nchild 6 prints for the 2 time\n'),
      'an I/O line inside a number': SAMPLE.replace('167', '1child 6 prints for the 2 time\n67'),
      'a queue line inside a word': SAMPLE.replace(
        'stime',
        'stHead |--4--| Tail. Running process: 3\nime',
      ),
      'other totals': `${SAMPLE}Total run time: 999\nAverage wait time: 11\n`,
    }),
  )('%s', (_, text) => {
    expect(parseReport(text)).toEqual({
      children: [CHILD],
      avgTurnaround: null,
      avgResponse: null,
      cosmetic: [],
    });
  });
});

describe('other labels are read and named', () => {
  test.each(['pid', 'Process', 'child pid'])('the heading "%s 5"', (heading) => {
    expect(parseReport(SAMPLE.replace('child', heading))).toMatchObject({
      children: [CHILD],
      cosmetic: [heading],
    });
  });

  test('short names', () => {
    const report = parseReport(
      'child 5 created=22 started=25 finished=167 io=7 cpu=48 waited=90 TAT=145 resp=3',
    );
    expect(report.children).toEqual([CHILD]);
    expect(report.cosmetic).toEqual([
      'created',
      'started',
      'finished',
      'io',
      'cpu',
      'waited',
      'resp',
    ]);
  });

  test.each([
    'pid\tctime\tstime\tetime\tiotime\trtime\twtime\ttat\tresponse\n5\t22\t25\t167\t7\t48\t90\t145\t3',
    'PID Creation Start End I/O Run Wait Turnaround Time Response Time\n---\n5 22 25 167 7 48 90 145 3',
    '| child | nice value | run time | io time | wait time | ctime | stime | etime | TAT | response |\n| 5 | 0 | 48 | 7 | 90 | 22 | 25 | 167 | 145 | 3 |',
    '  ctime stime etime iotime rtime wtime tat response\nchild 5: 22 25 167 7 48 90 145 3\n0 1 3',
  ])('a table: %j', (table) => {
    const report = parseReport(`${table}\nAverage  145  3\n`);
    expect(report).toMatchObject({ children: [CHILD], avgTurnaround: 145, avgResponse: 3 });
    expect(report.cosmetic).toContain('a table with a header row');
    expect(reportSchema.parse(report)).toEqual(report);
  });
});

describe('dashes', () => {
  const negative = SAMPLE.replace('iotime - 7', 'iotime - 107');
  test.each([
    'wtime - -10',
    'wtime--10',
    'wtime: -10',
    'wtime=-10',
    'wtime - [-10]',
    'wtime is -10',
    'wtime -10',
  ])('"%s" is negative where the formula is', (wait) =>
    expect(onlyChild(negative.replace('wtime - 90', wait)).waitTime).toBe(-10),
  );

  test('a spaced dash is never a sign, whatever the formula says', () => {
    expect(onlyChild(negative.replace('wtime - 90', 'wtime - 10')).waitTime).toBe(10);
  });

  test('a dash is a sign in a report that separates with none', () => {
    expect(onlyChild(SAMPLE.replaceAll(' - ', ' ').replace('25', '-1')).startTime).toBe(-1);
  });

  test('a reversed response time keeps its sign in the format that has no dash there', () => {
    const report = parseReport(`${TEMPLATE.replace('time 3', 'time -3')}Avg Response: -3`);
    expect(report).toMatchObject({ children: [{ response: -3 }], avgResponse: -3 });
  });
});

describe('averages', () => {
  test.each([
    'Avg TAT: 145\nAvg Response: 3',
    'Avg TAT: 145 Avg Response: 3',
    'average response time = 3, average turnaround time = 145',
    'avgTAT -145\navgResponse -3',
    'AverageTurnaroundTime: [145]\nAverageResponseTime: [3]',
    'Average_TAT - 145\nAverage_Response - 3',
    'Mean turn-around time for all processes is 145 ticks\nResponse time (avg): 3',
    'Average turnaround time of 1 processes: 145\nAverage response time of 1 processes: 3',
    'Averages: turnaround 145, response 3',
    'Averages:\n  turnaround time: 145\n  response time: 3',
    'Total TAT: 999\nAvg TAT: 145.00\nAvg wait: 90\nAvg Response: 3.0',
  ])('%j', (averages) => {
    expect(parseReport(SAMPLE + averages)).toEqual({
      children: [CHILD],
      avgTurnaround: 145,
      avgResponse: 3,
      cosmetic: [],
    });
  });

  test('decimals are kept', () => {
    expect(parseReport('Avg TAT: 226.67\nAvg Response: 3.5')).toMatchObject({
      avgTurnaround: 226.67,
      avgResponse: 3.5,
    });
  });

  test('a %f that the guest cannot print is no value', () => {
    expect(parseReport(`${SAMPLE}Avg TAT: %f\nAvg Response: %f\n`)).toMatchObject({
      avgTurnaround: null,
      avgResponse: null,
    });
  });
});

test.each(REPORT_FIELDS)('a missing %s is null, and is not taken from the next child', (field) => {
  const fields = PROSE.split(', ')
    .filter((_, at) => REPORT_FIELDS[at] !== field)
    .join('\n');
  expect(
    parseReport(`child 5\n${fields}\nchild 6\n${fields}\nAverage wait time: 4`).children,
  ).toEqual([
    { ...CHILD, [field]: null },
    { ...CHILD, pid: 6, [field]: null },
  ]);
});

test('a child that is reported twice is kept twice', () => {
  expect(parseReport(SAMPLE + SAMPLE).children).toEqual([CHILD, CHILD]);
});

test('the -1 of a failed wait2 stays the pid', () => {
  expect(onlyChild(SAMPLE.replace('child 5', 'child -1')).pid).toBe(-1);
  expect(onlyChild(TEMPLATE.replace('[5]', '[-1]')).pid).toBe(-1);
  expect(onlyChild(SAMPLE.replace('child 5', 'child-5')).pid).toBe(5);
});

test('children on one line stay apart', () => {
  const line = `child 5 ${PROSE}; child 6 ${PROSE}`;
  expect(parseReport(line).children).toEqual([CHILD, { ...CHILD, pid: 6 }]);
});
