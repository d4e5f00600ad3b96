import { judgeAverage, sum } from '../formulas.ts';
import { DERIVED_FIELDS, derive, FORMULAS } from '../report/derived.ts';
import {
  REPORT_FIELDS,
  type Report,
  type ReportField,
  type ReportedChild,
} from '../report/schema.ts';

const NAMES: Record<ReportField, string> = {
  creationTime: 'creation time',
  startTime: 'start time',
  endTime: 'end time',
  ioTime: 'I/O time',
  runTime: 'run time',
  waitTime: 'wait time',
  turnaround: 'turnaround time',
  response: 'response time',
};

/** Where a report disagrees with itself. */
export function reportProblems({ children, avgTurnaround, avgResponse }: Report): string[] {
  return [
    ...repeatedChildren(children),
    ...children.flatMap((child) =>
      [...missingFields(child), ...impossibleTimes(child), ...wrongFormulas(child)].map(
        (problem) => `child ${child.pid}: ${problem}`,
      ),
    ),
    ...averageProblems('turnaround', avgTurnaround, children),
    ...averageProblems('response', avgResponse, children),
  ];
}

function repeatedChildren(children: ReportedChild[]): string[] {
  const counts = new Map<number, number>();
  for (const { pid } of children) counts.set(pid, (counts.get(pid) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count > 1)
    .map(([pid, count]) => `child ${pid} is reported ${count} times`);
}

function missingFields(child: ReportedChild): string[] {
  const missing = REPORT_FIELDS.filter((field) => child[field] === null).map(
    (field) => NAMES[field],
  );
  return missing.length > 0 ? [`the report has no ${missing.join(', no ')}`] : [];
}

function impossibleTimes(child: ReportedChild): string[] {
  const problems = (['creationTime', 'runTime', 'ioTime'] as const)
    .filter((field) => (child[field] ?? 0) < 0)
    .map((field) => `${NAMES[field]} ${child[field]} is negative`);

  let earlier: { name: string; value: number } | null = null;
  for (const field of ['creationTime', 'startTime', 'endTime'] as const) {
    const value = child[field];
    if (value === null) continue;
    if (earlier && value < earlier.value) {
      problems.push(`${NAMES[field]} ${value} is before ${earlier.name} ${earlier.value}`);
    }
    earlier = { name: NAMES[field], value };
  }

  // Wait time can be negative, but neither part of it can outlast the process.
  const lifetime = derive('turnaround', child);
  for (const field of ['runTime', 'ioTime'] as const) {
    if (lifetime !== null && lifetime >= 0 && (child[field] ?? 0) > lifetime) {
      problems.push(`${NAMES[field]} ${child[field]} is longer than its life of ${lifetime} ticks`);
    }
  }
  return problems;
}

function wrongFormulas(child: ReportedChild): string[] {
  return DERIVED_FIELDS.flatMap((field) => {
    const [printed, expected] = [child[field], derive(field, child)];
    if (printed === null || expected === null || printed === expected) return [];
    return `${NAMES[field]} is ${printed}, but ${FORMULAS[field]} is ${expected}`;
  });
}

function averageProblems(
  field: 'turnaround' | 'response',
  printed: number | null,
  children: ReportedChild[],
): string[] {
  const name = `average ${NAMES[field]}`;
  if (printed === null) return [`the report has no ${name}`];

  // One mistake counts once: the mean of the printed values passes, and so does the true one.
  const readings = [
    children.map((child) => child[field]),
    children.map((child) => derive(field, child)),
  ].filter((values): values is number[] => !values.includes(null));
  const verdicts = readings.map((values) => judgeAverage(printed, values));
  const [values] = readings;
  if (!values || verdicts.includes('mean')) return [];

  const mean = Number((sum(values) / values.length).toFixed(2));
  return verdicts.includes('sum')
    ? [`${name} is ${printed}, which is the sum; the mean is ${mean}`]
    : [`${name} is ${printed}, but the mean is ${mean}`];
}
