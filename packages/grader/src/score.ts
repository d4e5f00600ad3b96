import { verdictOf, type Check, type Verdict } from './check.ts';
import type { Config } from './config.ts';
import type { Evidence } from './evidence.ts';
import { interpret, remarks, RUBRIC } from './process-timing/index.ts';
import type { CheckResult, Result } from './result.ts';
import { weigh } from './weights.ts';

/** Judges stored evidence. It needs no build, no boot and no toolchain. */
export function scoreEvidence(evidence: Evidence, config: Config): Result {
  const sections = RUBRIC.map((section) => ({ ...section, checks: weigh(section, config) }));
  const { submission, status, seed } = evidence;
  const maxScore = total(sections.flatMap(({ checks }) => checks.map(({ points }) => points)));
  const head = { formatVersion: 1, submission, status } as const;

  if (evidence.status !== 'graded') {
    const nothing = { sections: [], checks: [], flags: [], notes: [], repairs: [] };
    const { problem } = evidence;
    return { ...head, score: null, maxScore, problem, ...nothing, seed, environment: null };
  }

  const findings = interpret(evidence.observed);
  const checks = sections.flatMap((section) =>
    section.checks.map((check) => checkResult(section.id, check, verdictOf(check, findings))),
  );
  const pointsOf = (id: string, key: 'points' | 'maxPoints'): number =>
    total(checks.filter(({ section }) => section === id).map((check) => check[key]));

  return {
    ...head,
    score: total(checks.map(({ points }) => points)),
    maxScore,
    problem: null,
    sections: sections
      .filter((section) => section.checks.length > 0)
      .map(({ id, title }) => {
        return { id, title, points: pointsOf(id, 'points'), maxPoints: pointsOf(id, 'maxPoints') };
      }),
    checks: checks.map((check) => {
      return { ...check, points: total([check.points]), maxPoints: total([check.maxPoints]) };
    }),
    flags: flagsFor(checks),
    notes: [...evidence.notes, ...remarks(findings)],
    repairs: evidence.observed.build.repairs,
    seed,
    environment: evidence.environment,
  };
}

function checkResult<F>(section: string, check: Check<F>, verdict: Verdict): CheckResult {
  const { id, title, points: maxPoints, handout, hint } = check;
  const { status, message } = verdict;
  const credit = verdict.status === 'partial' ? verdict.credit : Number(status === 'pass');
  const explained =
    'expected' in verdict ? { expected: verdict.expected, actual: verdict.actual, hint } : {};
  const points = maxPoints * credit;
  return { id, section, title, status, points, maxPoints, message, ...explained, handout };
}

/** One flag for each cause that kept checks from being judged. */
function flagsFor(checks: CheckResult[]): string[] {
  const pointsByCause = new Map<string, number>();
  for (const { status, message, maxPoints } of checks) {
    if (status !== 'blocked') continue;
    pointsByCause.set(message, (pointsByCause.get(message) ?? 0) + maxPoints);
  }
  return [...pointsByCause].map(([cause, points]) => {
    const amount = points === 1 ? '1 point' : `${total([points])} points`;
    return `${amount} could not be judged: ${cause}`;
  });
}

/** Rounded to hundredths, and only at the end, so that shares of a weight add up to it. */
function total(points: number[]): number {
  return Math.round(points.reduce((sum, value) => sum + value, 0) * 100) / 100;
}
