import type { CheckResult, Result } from '@xv6-grade/grader';
import { printable } from '@xv6-grade/parser';
import XmlBuilder from 'fast-xml-builder';
import type { ClassRow } from '../batch/row.ts';
import { describePerson } from '../lms/student.ts';

/** What XML 1.0 cannot hold, even escaped, beyond the control characters. */
const NOT_XML = /[\p{Surrogate}\uFFFE\uFFFF]/gu;

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressBooleanAttributes: false,
  suppressEmptyNode: true,
  format: true,
});

function text(value: string): string {
  return printable(value).replace(NOT_XML, '\uFFFD');
}

function checkCase(check: CheckResult): object {
  const name = { '@name': `${check.id}: ${check.title}` };
  if (check.status === 'pass') return name;
  const details = [
    `${check.points} of ${check.maxPoints} points`,
    check.expected && `Expected: ${check.expected}`,
    check.actual && `Actual: ${check.actual}`,
    check.hint && `Hint: ${check.hint}`,
  ];
  const failure = {
    '@type': check.status,
    '@message': text(check.message),
    '#text': text(details.filter(Boolean).join('\n')),
  };
  return { ...name, failure };
}

/** A rejection is the submission's failure; only the grader's own trouble is an error. */
function problemCase({ status, problem }: Result): object {
  const detail = { '@type': problem?.code, '@message': text(problem?.message ?? status) };
  return { '@name': 'submission', [status === 'error' ? 'error' : 'failure']: detail };
}

function suite(row: ClassRow, result: Result): string {
  const cases = result.status === 'graded' ? result.checks.map(checkCase) : [problemCase(result)];
  const scores = { score: row.score ?? '', maxScore: row.maxScore };
  return builder.build({
    testsuite: {
      '@name': text(describePerson(row)),
      '@tests': cases.length,
      '@failures': cases.filter((one) => 'failure' in one).length,
      '@errors': cases.filter((one) => 'error' in one).length,
      properties: {
        property: Object.entries(scores).map(([name, value]) => ({
          '@name': name,
          '@value': value,
        })),
      },
      testcase: cases.map((one) => ({ '@classname': row.folder, ...one })),
    },
  });
}

/** A suite per student and a case per check, in pieces, so that one result is held at a time. */
export function* junitXml(
  rows: ClassRow[],
  resultOf: (row: ClassRow) => Result,
): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="xv6-grade">\n';
  for (const row of rows) yield suite(row, resultOf(row));
  yield '</testsuites>\n';
}
