import { closest, distance } from 'fastest-levenshtein';
import { UsageError } from './outcome.ts';

/** The known name that `word` looks like a slip for. */
export function likelyMeant(word: string, known: string[]): string | undefined {
  const nearest = closest(word.toLowerCase(), known);
  const slips = Math.max(2, word.length / 3);
  return nearest !== undefined && distance(word.toLowerCase(), nearest) <= slips
    ? nearest
    : undefined;
}

/** Throws unless `name` is one of those that `reference --list` shows. */
export function requireKnown(kind: string, name: string | undefined, known: string[]): void {
  if (name === undefined || known.includes(name)) return;
  const meant = likelyMeant(name, known);
  const advice = meant ? `Did you mean ${meant}?` : '`reference --list` shows the names.';
  throw new UsageError(`There is no ${kind} named "${name}". ${advice}`);
}
