import type { Repair } from '../contract.ts';
import type { SourceTree } from '../source-tree.ts';
import { repairOf } from './repair.ts';

const TOOLS: Record<string, string> = {
  CC: 'gcc',
  LD: 'ld',
  AS: 'as',
  OBJCOPY: 'objcopy',
  OBJDUMP: 'objdump',
};
const ASSIGNMENT =
  /^( {0,8}(?:override +|export +)?(CC|LD|AS|OBJCOPY|OBJDUMP|TOOLPREFIX|QEMU)[ \t]*[:?]?=[ \t]*)((?:ccache +)?(?:\$\([^()\n]*\)|[^\s#$])+)/gm;

/** Points the tool variables at our toolchain. Flags after a tool's name stay, as do line numbers. */
export function repairToolNames(tree: SourceTree, makefile: string): Repair[] {
  const replaced: string[] = [];
  const mend = (line: string, start: string, variable: string, value: string): string => {
    const tool = TOOLS[variable];
    const isInferred = value.startsWith('$(shell');
    const isUsual = /^(\$\(TOOLPREFIX\))?[a-z]+$/.test(value) && !value.includes('clang');
    if (isInferred || (tool && isUsual) || (variable === 'QEMU' && !value.includes('/')))
      return line;
    replaced.push(`${variable} = ${value}`);
    return start + (variable === 'QEMU' ? 'true' : `xg-${tool ?? ''}`);
  };
  for (const name of [makefile, ...tree.matching(/\.mk$/)]) {
    const text = tree.text(name).replace(ASSIGNMENT, mend);
    if (text !== tree.text(name)) tree.write(name, text);
  }
  return repairOf('tool-names', "Used the grader's tools in place of", replaced);
}
