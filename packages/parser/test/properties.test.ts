import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as parser from '../src/index.ts';
import { fixture } from './fixture.ts';

const SEEDED = { seed: 370, numRuns: 300 };
const between = (min, max) => fc.integer({ min, max });

const process = fc
  .tuple(
    between(0, 5000),
    between(1, 20),
    fc.array(fc.tuple(between(1, 20), between(1, 20)), { maxLength: 4 }),
  )
  .map(([arrival, first, rest]) => ({
    arrival,
    cpuBursts: [first, ...rest.map(([cpu]) => cpu)],
    ioBursts: rest.map(([, io]) => io),
  }));
const times = fc
  .tuple(between(0, 9999), between(0, 99), between(0, 999), between(0, 999), between(0, 999))
  .map(([creationTime, delay, runTime, idle, io]) => {
    const life = delay + runTime + idle;
    const ioTime = Math.min(io, life);
    return {
      creationTime,
      startTime: creationTime + delay,
      endTime: creationTime + life,
      ioTime,
      runTime,
      waitTime: life - runTime - ioTime,
      turnaround: life,
      response: delay,
    };
  });
const FORMATS = [
  (c) =>
    `child ${c.pid}: ctime - ${c.creationTime} - stime - ${c.startTime} - etime - ${c.endTime}\n\tiotime - ${c.ioTime} - rtime - ${c.runTime} - wtime - ${c.waitTime}\n\tturnaround time - ${c.turnaround} - response time - ${c.response}\n`,
  (c) =>
    `child[${c.pid}]: creationTime - ${c.creationTime} startTime - ${c.startTime} endTime - ${c.endTime}\n  runTime - ${c.runTime} ioTime - ${c.ioTime} waitTime - ${c.waitTime}\n  turnaround time - ${c.turnaround} response time ${c.response}\n`,
];

const run = fc
  .tuple(
    fc.array(fc.tuple(process, times), { minLength: 1, maxLength: 8 }),
    between(4, 98),
    between(0, 1),
    fc.constantFrom(...FORMATS),
  )
  .map(([rows, firstPid, firstCount, format]) => {
    const processes = rows.map(([row]) => row).sort((a, b) => a.arrival - b.arrival);
    const children = rows.map(([, row], at) => ({ pid: firstPid + at, ...row }));
    const mean = (field) =>
      Math.trunc(children.reduce((sum, child) => sum + child[field], 0) / children.length);
    const report = {
      children,
      avgTurnaround: mean('turnaround'),
      avgResponse: mean('response'),
      cosmetic: [],
    };
    const outputs = processes.map(({ ioBursts }, at) =>
      ioBursts.flatMap((length) =>
        Array.from(
          { length },
          (_, i) => `child ${firstPid + at} prints for the ${firstCount + i} time\n`,
        ),
      ),
    );
    const text = `${children.map(format).join('')}Avg TAT: ${report.avgTurnaround}\nAvg Response: ${report.avgResponse}\n`;
    return { workload: { processes }, report, outputs, text };
  });

const queueLine = fc.record({
  pids: fc.array(between(1, 120), { maxLength: 6 }),
  running: fc.option(between(1, 120)),
});
const queueText = ({ pids, running }) =>
  `Head |--${pids.length ? `${pids.join('-')}--` : ''}| Tail. Running process: ${running ?? 'None'}\n`;
const interruptions = fc.array(fc.tuple(fc.nat(), queueLine), { maxLength: 60, size: 'max' });
const turns = fc.array(fc.tuple(fc.nat(), between(1, 40)), { minLength: 1, maxLength: 50 });

function interrupt(text, wanted) {
  const placed = wanted
    .map(([at, line]) => [at % (text.length + 1), line])
    .sort((a, b) => a[0] - b[0]);
  const log = placed.reduceRight(
    (log, [at, line]) => log.slice(0, at) + queueText(line) + log.slice(at),
    text,
  );
  return { log, lines: placed.map(([, line]) => line) };
}

function weave(outputs, schedule) {
  let left = outputs.map((lines) => lines.join(''));
  let woven = '';
  for (let turn = 0; (left = left.filter(Boolean)).length > 0; turn++) {
    const [choice, bytes] = schedule[turn % schedule.length];
    const writer = (choice + turn) % left.length;
    woven += left[writer].slice(0, bytes);
    left[writer] = left[writer].slice(bytes);
  }
  return woven;
}

test('a workload reads back as it was written', () => {
  fc.assert(
    fc.property(run, ({ workload }) => {
      expect(parser.parseWorkload(parser.formatWorkload(workload))).toEqual(workload);
    }),
    SEEDED,
  );
});

test('any weaving of a report with queue lines reads back the same', () => {
  fc.assert(
    fc.property(run, interruptions, ({ report, text }, wanted) => {
      const { log, lines } = interrupt(text, wanted);
      expect(parser.withoutQueueLines(log)).toBe(text);
      expect(parser.parseQueueLines(log)).toMatchObject(
        lines.map((line) => ({ ...line, deviations: [] })),
      );
      expect(parser.parseReport(log)).toEqual(report);
    }),
    SEEDED,
  );
});

test('a right run passes however its children and the scheduler interleave', () => {
  fc.assert(
    fc.property(
      run,
      turns,
      interruptions,
      ({ workload, report, outputs, text }, schedule, wanted) => {
        const { log } = interrupt(weave(outputs, schedule) + text, wanted);
        expect(parser.checkLog(log, workload)).toEqual({
          ...report,
          ok: true,
          runs: 1,
          problems: [],
        });
      },
    ),
    SEEDED,
  );
});

test('a lost I/O line is noticed however the rest are woven', () => {
  fc.assert(
    fc.property(run, turns, ({ workload, outputs: [first, ...others], text }, schedule) => {
      fc.pre(first.length > 0);
      expect(
        parser.checkLog(weave([first.slice(1), ...others], schedule) + text, workload).ok,
      ).toBe(false);
    }),
    SEEDED,
  );
});

function readEveryWay(text) {
  parser.logCheckSchema.parse(
    parser.checkLog(text, { processes: [{ arrival: 0, cpuBursts: [1, 1], ioBursts: [2] }] }),
  );
  parser.reportSchema.parse(parser.parseReport(text));
  parser.ioLineSchema.array().parse(parser.parseIoLines(text));
  parser.queueLineSchema.array().parse(parser.parseQueueLines(text));
  expect(parser.printable(text)).not.toMatch(/[^\P{Cc}\n\t]/u);
  try {
    parser.workloadSchema.parse(parser.parseWorkload(text));
  } catch (error) {
    expect(error).toBeInstanceOf(parser.WorkloadError);
  }
}

test('no bytes crash the parsers or give a record outside its schema', () => {
  const log = fixture('woven-children.log') + fixture('handout-queue-sample.log');
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 12 }),
    fc
      .tuple(fc.nat(log.length), between(1, 120))
      .map(([at, length]) => Buffer.from(log.slice(at, at + length))),
    fc
      .constantFrom(
        '9'.repeat(400),
        '.5',
        '\npid run io wait end\n',
        '\n1 2 3 4 5\n',
        '\x1b[',
        '\b',
      )
      .map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) =>
      readEveryWay(parser.decodeText(Buffer.concat(pieces))),
    ),
    SEEDED,
  );
});

// A pattern that backtracked would need hours for one of these, and meet the runner's limit.
test.each(['9', '-', ' ', '\r', '\n', '|--', 'child 1 ', 'Head ', '\x1b]', '1.'])(
  'a megabyte of %j is read',
  (unit) => {
    const filler = unit.repeat(2 ** 20 / unit.length);
    const { children } = parser.checkLog(
      parser.decodeText(
        Buffer.from(`Head |--${filler}x\nchild ${filler}x\n${fixture('negative-wait.log')}`),
      ),
    );
    expect(children).toMatchObject([{ pid: 4, waitTime: -10 }]);
  },
);
