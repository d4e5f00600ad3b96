import type { Repair } from '../contract.ts';

const NAMES_SHOWN = 6;

/** The repair that touched `names`, or none if there are none. */
export function repairOf(id: string, description: string, names: string[]): Repair[] {
  if (names.length === 0) return [];
  const hidden = names.length - NAMES_SHOWN;
  const list = names.slice(0, NAMES_SHOWN).join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
  return [{ id, description: `${description}: ${list}.` }];
}
