import type { Repair } from '../contract.ts';
import type { SourceTree } from '../source-tree.ts';
import { repairOf } from './repair.ts';

const NEEDS_PREPROCESSOR = /^[ \t]*#[ \t]*(include|define)\b/m;

/** How many of the tree's system calls a file has stubs for, written out or by macro. */
function stubCount(text: string, calls: Set<string>): number {
  const names = text.match(/(?<=^[ \t]{0,16}\w{1,32}\( ?|\.globl )\w+/gm) ?? [];
  return new Set(names.filter((name) => calls.has(name))).size;
}

/** make prefers `x.s` to `x.S`, and hands it to an assembler that xv6's Makefile misnames. */
export function repairAssemblyNames(tree: SourceTree): Repair[] {
  const headers = tree.matching(/\.h$/).map((name) => tree.text(name));
  const calls = new Set(headers.join('\n').match(/(?<=\bSYS_)\w+/g));
  const taken: string[] = [];
  const ignored: string[] = [];

  for (const lower of tree.matching(/\.s$/)) {
    const upper = lower.replace(/s$/, 'S');
    const text = tree.text(lower);
    if (!tree.has(upper) && !NEEDS_PREPROCESSOR.test(text) && !lower.endsWith('usys.s')) continue;
    const holdsWork =
      !tree.has(upper) || stubCount(text, calls) > stubCount(tree.text(upper), calls);
    tree.remove(lower);
    if (holdsWork) tree.write(upper, text);
    (holdsWork ? taken : ignored).push(lower);
  }
  return [
    ...repairOf('assembly-renamed', 'Built as a .S file, since it holds the work', taken),
    ...repairOf('assembly-twin', 'Set aside in favour of the .S file of the same name', ignored),
  ];
}
