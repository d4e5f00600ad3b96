import type { CheckResult, Result } from '@xv6-grade/grader';
import { colors, count, hanging, list, oneLine, paragraphs, points, table } from './layout.ts';

function fraction(part: { points: number; maxPoints: number }): string {
  return `${points(part.points)}/${points(part.maxPoints)}`;
}

function lostCheckText(check: CheckResult): string {
  const paint = check.status === 'fail' ? colors.red : colors.yellow;
  const details = {
    Expected: check.expected,
    Actual: check.actual,
    Handout: check.handout.replace(/^(?=\d)/, 'section '),
    Hint: check.hint,
  };
  return [
    `${paint(check.status.toUpperCase())} ${fraction(check)}  ${colors.bold(check.title)} (${check.id})`,
    hanging('  ', check.message),
    ...Object.entries(details).flatMap(([label, text]) =>
      text ? [hanging(`  ${label}:`.padEnd(12), text)] : [],
    ),
  ].join('\n');
}

/** One entry for each cause, however many checks it blocks. */
function blockedTexts(checks: CheckResult[]): string[] {
  const blocked = checks.filter(({ status }) => status === 'blocked');
  return [...new Set(blocked.map(({ message }) => message))].map((cause) => {
    const group = blocked.filter(({ message }) => message === cause);
    const total = fraction({
      points: group.reduce((sum, check) => sum + check.points, 0),
      maxPoints: group.reduce((sum, check) => sum + check.maxPoints, 0),
    });
    return [
      `${colors.yellow('BLOCKED')} ${total}  ${colors.bold(`${count(group.length, 'check')} could not be judged`)}`,
      hanging('  ', cause),
      hanging('  Checks:   ', group.map(({ id }) => id).join(', ')),
    ].join('\n');
  });
}

function headline({ submission, environment, seed }: Result): string {
  const name = colors.bold(oneLine(submission));
  if (environment === null) return name;
  const { sandbox, gcc, qemu } = environment;
  const setting = oneLine(`isolation ${sandbox}, gcc ${gcc}, QEMU ${qemu}, seed ${seed}`);
  return `${name}\n${colors.dim(setting)}`;
}

function ungradedText(result: Result): string {
  const isRejected = result.status === 'rejected';
  return paragraphs(
    headline(result),
    list('Notes', result.notes),
    hanging(isRejected ? 'Rejected: ' : 'Error: ', result.problem?.message ?? ''),
    isRejected ? 'No score.' : "No score. The trouble is the grader's, not the submission's.",
  );
}

/** The report on one submission. The score comes last, where the eye is when the run ends. */
export function resultText(result: Result): string {
  if (result.score === null) return ungradedText(result);
  const lost = result.checks.filter(({ status }) => status === 'fail' || status === 'partial');
  const repairs = result.repairs.map(({ description }) => description);
  return paragraphs(
    headline(result),
    ...lost.map(lostCheckText),
    ...blockedTexts(result.checks),
    list('For a person to look at', result.flags),
    list('Notes', result.notes),
    list('Repairs, which cost nothing', repairs),
    table(
      ['Section', '>Points'],
      result.sections.map((section) => [section.title, fraction(section)]),
    ),
    colors.bold(`${points(result.score)} out of ${points(result.maxScore)}`),
  );
}
