import { PatchError } from '../patch-error.ts';
import { addAbove, addMembers, addToList, append } from '../source/c-edit.ts';
import { findBraced, type Definition } from '../source/c-search.ts';
import { insertAt } from '../source/lines.ts';
import { maskComments, maskToCode } from '../source/mask.ts';
import type { Draft } from '../tree/draft.ts';
import type { Solution } from './pieces.ts';

const NUMBER = /#[ \t]*define[ \t]+(SYS_\w+)[ \t]+(.*\S)/g;
const HANDLER = /\b(?:extern\s+)?int\s+sys_\w+\s*\([^()]*\)\s*;/g;

/** Courses write numbers as literals, or as sums such as `SYS_close+1`. */
function highestNumber(text: string): number {
  const numbers = new Map<string, number>();
  for (const [, name = '', value = ''] of maskComments(text).matchAll(NUMBER)) {
    const terms = value.replace(/[()\s]/g, '').split('+');
    const number = terms.reduce((sum, term) => sum + (numbers.get(term) ?? Number(term)), 0);
    if (!Number.isInteger(number)) throw new PatchError(`cannot work out the number of ${name}`);
    numbers.set(name, number);
  }
  return Math.max(0, ...numbers.values());
}

function addNumbers(text: string, names: string[]): string {
  const next = highestNumber(text) + 1;
  const lines = names.map((name, index) => `#define SYS_${name.padEnd(6)} ${next + index}`);
  return addToList(text, NUMBER, 'a "#define SYS_..." line', lines.join('\n'));
}

function findTable(text: string): Definition {
  return findBraced(text, /\bsyscalls\s*\[[^;{}=]*=\s*\{/g, 'the table syscalls[]');
}

function addTableEntries(text: string, names: string[]): string {
  const entries = maskToCode(text)
    .slice(0, findTable(text).end - 1)
    .trimEnd();
  const separated = /[,{]$/.test(entries) ? text : insertAt(text, entries.length, ',');
  const assign = /\]\s*=\s*sys_/.test(entries) ? '= ' : '';
  const lines = names.map((name) => `${`[SYS_${name}]`.padEnd(13)} ${assign}sys_${name},`);
  return addMembers(separated, findTable(separated), lines.join('\n'));
}

function declareHandlers(text: string, names: string[]): string {
  const lines = names.map((name) => `extern int sys_${name}(void);`).join('\n');
  return maskToCode(text).search(HANDLER) < 0
    ? addAbove(text, findTable(text), lines)
    : addToList(text, HANDLER, 'a sys_ prototype', lines);
}

/** Adds each system call, with the next free number, to the five files that must know it. */
export function applyCalls(draft: Draft, solution: Solution, stubsFile: string): void {
  const names = maskToCode(solution.calls).match(/(?<=^sys_)\w+/gm) ?? [];
  const stubs = names.map((name) => `SYSCALL(${name})`).join('\n');
  draft.edit('syscall.h', (text) => addNumbers(text, names));
  draft.edit('syscall.c', (text) => declareHandlers(addTableEntries(text, names), names));
  draft.edit('sysproc.c', (text) => append(text, solution.calls));
  draft.edit(stubsFile, (text) =>
    addToList(text, /(?<=^[ \t]*)SYSCALL\s*\(\s*\w+\s*\)/gm, 'a SYSCALL(...) line', stubs),
  );
  draft.edit('user.h', (text) =>
    addToList(text, /\bint\s+uptime\s*\([^()]*\)\s*;/g, 'the prototype of uptime()', solution.user),
  );
}
