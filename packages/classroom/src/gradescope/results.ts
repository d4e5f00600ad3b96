import type { Result } from '@xv6-grade/grader';
import { printable } from '@xv6-grade/parser';
import type { Settings } from './settings.ts';

type Check = Result['checks'][number];

interface GradescopeTest {
  name: string;
  name_format: 'text';
  number: string;
  score: number;
  max_score: number;
  status: 'passed' | 'failed';
  output: string;
  output_format: 'text';
}

/** Gradescope's results.json. Every format is `text`, since the default for some is HTML. */
export interface GradescopeResults {
  score: number;
  output: string;
  output_format: 'text';
  visibility: Settings['visibility'];
  stdout_visibility: 'hidden';
  tests: GradescopeTest[];
  /** Shown to no student. It tells a real 0 from a run that gave no grade. */
  extra_data: { status: Result['status']; flags: string[] };
}

export function toGradescope(
  result: Result,
  visibility: Settings['visibility'],
): GradescopeResults {
  if (result.status === 'error') return noGrade(result.problem?.message ?? 'The cause is unknown.');
  if (result.status === 'rejected') {
    const advice = 'Nothing was graded. Put this right and submit again.';
    return notice('rejected', `${result.problem?.message}\n\n${advice}`);
  }
  const repairs = result.repairs.map(({ description }) => description);
  const output = [
    `Score: ${result.score} out of ${result.maxScore}`,
    result.sections
      .map(({ title, points, maxPoints }) => `${title}: ${points} of ${maxPoints}`)
      .join('\n'),
    ...listed('Ask your course staff to look at this', result.flags),
    ...listed('Notes', result.notes),
    ...listed("Changed for today's toolchain, at no cost to you", repairs),
  ];
  return {
    ...notice('graded', output.join('\n\n')),
    score: result.score ?? 0,
    visibility,
    tests: result.sections.flatMap(({ id, title }, section) =>
      result.checks
        .filter((check) => check.section === id)
        .map((check, index) => toTest(check, title, `${section + 1}.${index + 1}`)),
    ),
    extra_data: { status: 'graded', flags: result.flags },
  };
}

/** Gradescope has no way to record no score, so the text must say that this 0 is none. */
export function noGrade(cause: string): GradescopeResults {
  return notice(
    'error',
    [
      'THIS IS NOT A GRADE. The autograder had trouble of its own, and the 0 shown here says nothing about your work.',
      'Submit again. If it happens twice, tell your course staff.',
      `Cause: ${cause}`,
    ].join('\n\n'),
  );
}

/** Always visible: a student must learn at once that nothing was graded. */
function notice(status: Result['status'], text: string): GradescopeResults {
  return {
    score: 0,
    output: printable(text),
    output_format: 'text',
    visibility: 'visible',
    stdout_visibility: 'hidden',
    tests: [],
    extra_data: { status, flags: [] },
  };
}

function toTest(check: Check, sectionTitle: string, number: string): GradescopeTest {
  const passed = check.status === 'pass';
  const details = {
    Expected: check.expected,
    Actual: check.actual,
    Handout: check.handout,
    Hint: check.hint,
  };
  const lines = Object.entries(passed ? {} : details).flatMap(([label, text]) =>
    text ? [`${label}: ${text}`] : [],
  );
  const message =
    check.status === 'blocked' ? `Could not be judged. ${check.message}` : check.message;
  return {
    name: `${sectionTitle}: ${check.title}`,
    name_format: 'text',
    number,
    score: check.points,
    max_score: check.maxPoints,
    status: passed ? 'passed' : 'failed',
    output: printable([message, ...lines].join('\n')),
    output_format: 'text',
  };
}

function listed(heading: string, items: string[]): string[] {
  return items.length > 0 ? [[`${heading}:`, ...items.map((item) => `- ${item}`)].join('\n')] : [];
}
