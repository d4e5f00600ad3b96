import type { Repair } from '../contract.ts';
import type { SourceTree } from '../source-tree.ts';
import { repairOf } from './repair.ts';

const PADDED_STAB_SECTION = /(\.stab(?:str)?\s{0,8}:\s{0,8}\{[^{}]{0,1000}?)BYTE\(0\);?/g;

/** Newer linkers give such a section no address, and so misplace all that follows it. */
export function repairLinkerScripts(tree: SourceTree): Repair[] {
  const changed: string[] = [];
  for (const name of tree.matching(/\.ld$/)) {
    const text = tree.text(name).replace(PADDED_STAB_SECTION, '$1');
    if (text === tree.text(name)) continue;
    tree.write(name, text);
    changed.push(name);
  }
  return repairOf('linker-script', 'Dropped BYTE(0) lines that newer linkers misplace', changed);
}
