import type { Check, Section } from './check.ts';
import type { Config } from './config.ts';

/** The checks of a section that are switched on, each with the points that the config gives it. */
export function weigh<Findings>(
  section: Section<Findings>,
  { weights, disabled }: Config,
): Check<Findings>[] {
  if (disabled.includes(section.id)) return [];
  const checks = section.checks
    .filter(({ id }) => !disabled.includes(id))
    .map((check) => ({ ...check, points: weights[check.id] ?? check.points }));
  const total = checks.reduce((sum, { points }) => sum + points, 0);
  const scale = total > 0 ? (weights[section.id] ?? total) / total : 0;
  return checks.map((check) => ({ ...check, points: check.points * scale }));
}
