import { describe, expect, test } from 'vitest';
import {
  ioLineSchema,
  parseIoLines,
  parseQueueLines,
  queueLineSchema,
  withoutQueueLines,
} from '../src/index.ts';
import { fixture } from './fixture.ts';

describe('queue lines', () => {
  test.each([
    ['Head |--6-4-15--| Tail. Running Process: None', [6, 4, 15], null],
    ['Head |--4--| Tail. Running process: 6', [4], 6],
    ['Head |--| Tail. Running process: 5', [], 5],
    ['Head |----| Tail. Running process: 5', [], 5],
    ['HEAD|-- 4 - 5 --|TAIL.  RUNNING PROCESS:none \r', [4, 5], null],
    ['Head |--p4-p5--| Tail. Running process: <6>', [4, 5], 6],
  ])('%j is an allowed form', (line, pids, running) => {
    const lines = parseQueueLines(`chi${line}\nld`);
    expect(lines).toEqual([{ pids, running, offset: 3, length: line.length + 1, deviations: [] }]);
    expect(queueLineSchema.parse(lines[0])).toEqual(lines[0]);
    expect(withoutQueueLines(`chi${line}\nld`)).toBe('child');
  });

  test.each([
    ['Head |--4--5--| Tail. Running process: 6', 6, 'has "--" between pids'],
    ['Head |--4 5--| Tail. Running process: 6', 6, 'has " " between pids'],
    ['Head |--4-5---| Tail. Running process: 6', 6, 'between "|--" and "--|"'],
    ['Head |--4-5--| Running process: 6', 6, 'has no "Tail."'],
    ['Head |--4-5--| Tail Running process: 6', 6, 'no full stop'],
    ['|--4-5--| Tail. Running process: 6', 6, 'does not start with "Head"'],
    ['Head |--4-5--| Tail.', null, 'does not name the running process'],
    ['Head |--4-5--| Tail.\nRunning process: 6', 6, 'a line of its own'],
    ['Head |--4-5--| Tail. Running process: -1', null, 'says "-1" instead of "None"'],
    ['Head -> 4 -> 5 -> Tail. Running pid 6', 6, 'does not say "Running process:"'],
    ['Ready queue: 4 5 Running: 6', 6, 'does not start with "Head"'],
    ['RUNNABLE: [4, 5]', null, 'does not name the running process'],
  ])('%j is read and described', (line, running, deviation) => {
    const [read, ...more] = parseQueueLines(`12${line}\n34`);
    expect(read).toMatchObject({ pids: [4, 5], running });
    expect(read.deviations.join('; ')).toContain(deviation);
    expect(more).toEqual([]);
    expect(withoutQueueLines(`12${line}\n34`)).toBe('1234');
  });

  test.each([
    'going ahead 5 steps',
    'the queue is long',
    'header: 12',
    'Running: 6',
    '|------|----|',
    'read 4 lines',
  ])('%j is no queue line', (line) => expect(parseQueueLines(`${line}\n`)).toEqual([]));

  test('lines with no newline between them stay apart', () => {
    const lines = parseQueueLines(
      'Head |--4-5--| Tail. Running process: NoneHead |--5--| Tail. Running process: 4\n',
    );
    expect(lines).toMatchObject([
      { pids: [4, 5], deviations: ['does not end with a newline'] },
      { running: 4 },
    ]);
  });

  test.each([
    ['before', '\nHead |--4--| Tail. Running process: 5\n'],
    ['after', 'Head |--4--| Tail. Running process: 5\n\n'],
  ])('a spare newline %s every line goes with it', (_, line) => {
    expect(withoutQueueLines(`ch${line}${line}ild\n${line}${line}4`)).toBe('child\n4');
  });

  test('every line of a recorded run is found', () => {
    const log = fixture('queue-splits-lines.log');
    const lines = parseQueueLines(log);
    expect(lines).toHaveLength(log.split('Head').length - 1);
    expect(lines.flatMap((line) => line.deviations)).toEqual([]);
  });
});

describe('I/O lines', () => {
  test.each([
    ['child 14 prints for the 0 time', true],
    ['Child [14] prints for the [0] time', true],
    ['child[14]  prints for the 0 time.\r', true],
    ['child 14 prints for the 0th time', false],
    ['child 14 prints for 0 times', false],
    ['Process 14 is printing for the 0 time', false],
    ['pid 14: print #0', false],
  ])('%j', (line, exact) => {
    const lines = parseIoLines(`$ \n${line}\n`);
    expect(lines).toEqual([{ pid: 14, count: 0, offset: 3, exact }]);
    expect(ioLineSchema.parse(lines[0])).toEqual(lines[0]);
  });

  test.each([
    'child 4 forked 2',
    'child 4: ctime - 2',
    'child 4 prints for the 1 tichi',
    'child 4 prints for the time',
  ])('%j is none', (line) => expect(parseIoLines(`${line}\n`)).toEqual([]));
});
