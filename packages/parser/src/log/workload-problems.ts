import type { Workload } from '../workload.ts';
import { type IoOutput, readIoOutput } from './io-output.ts';
import type { Run } from './runs.ts';

/** The counts that each pid must print, in order. */
type Expected = Map<number, number[]>;

const QUOTED_COUNTS = 24;
const UNCOUNTABLE =
  'some I/O lines are malformed or mixed with other output, so they cannot be counted from the log; ' +
  'the run command tells the writers apart';

/** Where a run disagrees with the workload that it was given. */
export function workloadProblems({ text, report }: Run, { processes }: Workload): string[] {
  // Pids rise with each fork, so their order is the workload's.
  const pids = [...new Set(report.children.map(({ pid }) => pid))].sort((a, b) => a - b);
  if (pids.length !== processes.length) {
    return [
      `the number of children is ${pids.length} in the report, but ${processes.length} in the workload`,
    ];
  }

  const output = readIoOutput(text);
  const countingFrom = (first: number): string[] => {
    const expected = pids.map((pid, at): [number, number[]] => [
      pid,
      (processes[at]?.ioBursts ?? []).flatMap((length) =>
        Array.from({ length }, (_, i) => first + i),
      ),
    ]);
    return (output.wovenLines > 0 ? wovenProblems : wholeProblems)(output, new Map(expected));
  };
  const [fromOne, fromZero] = [countingFrom(1), countingFrom(0)];
  const startsAtZero = output.whole.some(({ count }) => count === 0);
  if (fromOne.length === 0 || fromZero.length === 0) return [];
  if (output.broken) return [UNCOUNTABLE];
  return startsAtZero ? fromZero : fromOne;
}

function wholeProblems({ whole }: IoOutput, expected: Expected): string[] {
  const printed = countsByPid(whole);
  const problems = strangers(printed, expected);
  for (const [pid, counts] of expected) {
    const actual = printed.get(pid) ?? [];
    if (actual.length !== counts.length) {
      problems.push(
        `child ${pid}: the log has ${actual.length} of its I/O lines, but the workload calls for ${counts.length}`,
      );
    } else if (actual.some((count, at) => count !== counts[at])) {
      problems.push(
        `child ${pid}: its I/O lines count ${quote(actual)}, but should count ${quote(counts)}`,
      );
    }
  }
  return problems;
}

/** Whole lines must fit their child's sequence, and the woven ones must hold all the other digits. */
function wovenProblems({ whole, wovenLines, wovenDigits }: IoOutput, expected: Expected): string[] {
  const total = [...expected.values()].flat().length;
  if (whole.length + wovenLines !== total) {
    return [
      `the log has ${whole.length + wovenLines} I/O lines (${wovenLines} of them woven together), but the workload calls for ${total}`,
    ];
  }
  const printed = countsByPid(whole);
  const problems = strangers(printed, expected);
  let owedDigits = '';
  for (const [pid, counts] of expected) {
    const actual = printed.get(pid) ?? [];
    let matched = 0;
    for (const count of counts) {
      if (actual[matched] === count) matched++;
      else owedDigits += `${pid}${count}`;
    }
    if (matched < actual.length) {
      problems.push(
        `child ${pid}: its whole I/O lines count ${quote(actual)}, which does not fit ${quote(counts)}`,
      );
    }
  }
  if (problems.length === 0 && !sameDigits(owedDigits, wovenDigits)) {
    problems.push(
      'the woven I/O lines do not hold the pids and counts that the workload calls for',
    );
  }
  return problems;
}

function countsByPid(lines: IoOutput['whole']): Map<number, number[]> {
  const counts = new Map<number, number[]>();
  for (const { pid, count } of lines) {
    if (!counts.get(pid)?.push(count)) counts.set(pid, [count]);
  }
  return counts;
}

function strangers(printed: Map<number, number[]>, expected: Expected): string[] {
  return [...printed.keys()]
    .filter((pid) => !expected.has(pid))
    .map((pid) => `I/O lines name child ${pid}, which is not in the report`);
}

function sameDigits(a: string, b: string): boolean {
  return a.length === b.length && [...a].sort().join('') === [...b].sort().join('');
}

function quote(counts: number[]): string {
  return counts.slice(0, QUOTED_COUNTS).join(' ') + (counts.length > QUOTED_COUNTS ? ' ...' : '');
}
