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
/** A tool at the start of a recipe or of any other variable's value, such as `gcc-10` for mkfs. */
const DIRECT_CALL =
  /(?<=^\t[@ -]{0,4}|^\w{1,40}[ \t]{0,8}[:?]?=[ \t]{0,8})(?:\/[\w./+-]{0,80}\/)?((?:i[3-6]86|x86_64)-[\w-]{0,30}-|\$\(TOOLPREFIX\))?(gcc|cc|clang|ld|as|objcopy|objdump)(?:-[\d.]+)?(?=\s|$)/gm;

/** Points a Makefile's tools at our toolchain. Flags after a tool's name stay, as do line numbers. */
export function repairToolNames(tree: SourceTree, makefile: string): Repair[] {
  const replaced: string[] = [];
  const mendVariable = (line: string, start: string, variable: string, value: string): string => {
    const tool = TOOLS[variable];
    const isInferred = value.startsWith('$(shell');
    const isUsual = /^(\$\(TOOLPREFIX\))?[a-z]+$/.test(value) && !value.includes('clang');
    if (isInferred || (tool && isUsual) || (variable === 'QEMU' && !value.includes('/')))
      return line;
    replaced.push(`${variable} = ${value}`);
    return start + (variable === 'QEMU' ? 'true' : `xg-${tool ?? ''}`);
  };
  const mendCall = (call: string, prefix: string | undefined, tool: string): string => {
    if (tool !== 'clang' && [tool, `$(TOOLPREFIX)${tool}`].includes(call)) return call;
    replaced.push(call);
    return (prefix ? 'xg-' : '') + tool.replace('clang', 'gcc');
  };
  for (const name of [makefile, ...tree.matching(/\.mk$/)]) {
    const text = tree.text(name).replace(ASSIGNMENT, mendVariable).replace(DIRECT_CALL, mendCall);
    if (text !== tree.text(name)) tree.write(name, text);
  }
  return repairOf('tool-names', "Used the grader's tools in place of", [...new Set(replaced)]);
}
