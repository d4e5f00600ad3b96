import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { patchTree } from '../src/index.ts';
import { sampleTree, TOOLPREFIX } from './tree.ts';

const BAD_INPUTS = [
  ['', 'line 1: expected a process count from 1 to 61'],
  ['0\n', 'line 1: expected a process count from 1 to 61'],
  ['62\n', 'line 1: expected a process count from 1 to 61'],
  ['4294967297\n0 1 1\n', 'line 1: expected a process count from 1 to 61'],
  ['1\n-1 1 1\n', 'line 2: expected an arrival time from 0 to 100000000'],
  ['2\n9 1 1\n8 1 1\n', 'line 3: expected an arrival time from 9 to 100000000'],
  ['2\n0 1 1\n', 'line 3: expected an arrival time from 0 to 100000000'],
  ['1\n0 6 1\n', 'line 2: expected a CPU burst count from 1 to 5'],
  ['1\n0 1 21\n', 'line 2: expected a burst length from 1 to 20'],
  ['1\n0 1 2x\n', 'line 2: expected a burst length from 1 to 20'],
  ['2\n0 2 1 1\n0 1 1\n', 'line 2: expected a burst length from 1 to 20'],
  ['1\n0 1 1 1\n', 'line 2: expected the end of the line'],
  ['1\n0 1 1\n\n0 1 1\n', 'line 4: expected the end of the file'],
];
const INPUTS = {
  ...Object.fromEntries(BAD_INPUTS.map(([text], index) => [`bad${index}`, text])),
  loose: '\r\n2\r\n\r\n 0\t2 1 3 1 \r\n60 1 1',
  pair: '2\n0 1 1\n0 1 1\n',
  full: `61\n${'0 1 1\n'.repeat(61)}`,
};

async function build(options, ...makeArguments) {
  const disk = (text) => text.replace('./mkfs fs.img', `$& ${Object.keys(INPUTS).join(' ')}`);
  const tree = sampleTree({ Makefile: disk });
  for (const [name, text] of Object.entries(INPUTS)) writeFileSync(join(tree, name), text);
  await patchTree(tree, options);
  execFileSync('make', [`TOOLPREFIX=${TOOLPREFIX}`, ...makeArguments, 'xv6.img', 'fs.img'], {
    cwd: tree,
  });
  return tree;
}

/** Boots the tree, and gives what the command prints between its echo and the next prompt. */
async function run(tree, command) {
  const machine =
    '-nodefaults -vga std -display none -serial stdio -no-reboot -m 256 -icount shift=0,sleep=off';
  const disks = '-drive file=xv6.img,index=0,format=raw -drive file=fs.img,index=1,format=raw';
  const qemu = spawn('qemu-system-i386', `${machine} ${disks}`.split(' '), {
    cwd: tree,
    timeout: 200_000,
  });
  const closed = once(qemu, 'close');
  let output = '';
  let typed = false;
  qemu.stdout.on('data', (chunk) => {
    output += chunk;
    if (!output.includes('$ ')) return;
    if (typed) return void qemu.kill('SIGKILL');
    output = '';
    typed = true;
    qemu.stdin.write(`${command}\n`);
  });
  await closed;
  expect(output).toContain('$ ');
  return output.slice(output.indexOf('\n') + 1, output.indexOf('$ ')).replaceAll('\r', '');
}

const CHILD =
  /^child (\d+): ctime - (\d+) - stime - (\d+) - etime - (\d+)\n {8}iotime - (\d+) - rtime - (\d+) - wtime - (-?\d+)\n {8}turnaround time - (\d+) - response time - (\d+)$/gm;
const children = (output) => [...output.matchAll(CHILD)].map((match) => match.slice(1).map(Number));

let quiet;
beforeAll(async () => {
  quiet = await build({}, 'PRINTQUEUE=0');
});

test.each([
  ['benchmark', 'usage: benchmark file'],
  ['benchmark pair pair', 'usage: benchmark file'],
  ['benchmark absent', 'benchmark: cannot open absent'],
  ...BAD_INPUTS.map(([, message], index) => [
    `benchmark bad${index}`,
    `benchmark: bad${index} ${message}`,
  ]),
])('%s prints %j and nothing else', async (command, message) => {
  expect(await run(quiet, command)).toBe(`${message}\n`);
});

test('a loosely typed input runs, and the report follows the formulas', async () => {
  const output = await run(quiet, 'benchmark loose');
  const [first, second] = children(output);
  const ioLines = [1, 2, 3].map((count) => `child ${first[0]} prints for the ${count} time\n`);
  expect(output.slice(0, output.indexOf(`child ${first[0]}:`))).toBe(ioLines.join(''));
  for (const [, created, started, ended, io, ran, ...derived] of [first, second]) {
    expect(derived).toEqual([ended - created - ran - io, ended - created, started - created]);
    // Each child has the CPU to itself.
    expect(Math.abs(ended - started - ran)).toBeLessThanOrEqual(1);
  }
  expect(Math.abs(second[1] - first[1] - 60)).toBeLessThanOrEqual(1);
  expect(first[5] / second[5]).toBeCloseTo(2, 0);
  const mean = (column) => Math.floor((first[column] + second[column]) / 2);
  expect(output.split('\n').slice(-3)).toEqual([
    `Avg TAT: ${mean(7)}`,
    `Avg Response: ${mean(8)}`,
    '',
  ]);
});

test('61 children run', async () => {
  const tree = await build({ variant: 'iterations-100000' }, 'PRINTQUEUE=0');
  const pids = children(await run(tree, 'benchmark full')).map(([pid]) => pid);
  expect(pids.sort((a, b) => a - b)).toEqual(Array.from({ length: 61 }, (_, index) => index + 4));
});

test('the queue is printed by default, and not with PRINTQUEUE=0', async () => {
  expect(await run(await build({}), 'benchmark pair')).toContain(
    [
      'Head |--4-5--| Tail. Running Process: None',
      'Head |--5--| Tail. Running process: 4',
      'Head |--5-4--| Tail. Running Process: None',
      'Head |--4--| Tail. Running process: 5',
    ].join('\n'),
  );
  expect(await run(quiet, 'benchmark pair')).not.toContain('Head');
});
