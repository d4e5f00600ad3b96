import { type LogCheck, REPORT_FIELDS } from '@xv6-grade/parser';
import { colors, count, list, paragraphs, table } from './layout.ts';

export function logCheckText({ children, avgTurnaround, avgResponse, problems }: LogCheck): string {
  const verdict =
    problems.length === 0
      ? colors.green(`Passed: ${count(children.length, 'child', 'children')}, no problems.`)
      : colors.red(`Failed: ${count(problems.length, 'problem')}.`);
  if (children.length === 0) return paragraphs(list('Problems', problems), verdict);
  return paragraphs(
    table(
      ['>pid', ...REPORT_FIELDS.map((field) => `>${field.replace('Time', '')}`)],
      children.map((child) => [child.pid, ...REPORT_FIELDS.map((field) => child[field] ?? '-')]),
    ),
    `Average turnaround ${avgTurnaround ?? 'missing'}, average response ${avgResponse ?? 'missing'}`,
    list('Problems', problems),
    verdict,
  );
}
