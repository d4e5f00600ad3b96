import type { Repair } from '../contract.ts';
import type { SourceTree } from '../source-tree.ts';
import { repairAssemblyNames } from './assembly.ts';
import { repairLinkerScripts } from './linker-script.ts';
import { repairNameCase } from './name-case.ts';
import { noteFutureDates, removeProducts } from './products.ts';
import { repairOf } from './repair.ts';
import { repairScripts } from './scripts.ts';
import { repairText } from './text.ts';
import { repairToolNames } from './tool-names.ts';

/** The file that make itself would choose, or else one that a case-insensitive disk would offer. */
export function findMakefile(tree: SourceTree): string | undefined {
  const names = ['GNUmakefile', 'makefile', 'Makefile', ...tree.matching(/^makefile$/i)];
  return names.find((name) => tree.has(name) && !name.includes('/'));
}

/** Mends what packaging or a newer toolchain broke in the files, and says what it did. */
export function repairTree(tree: SourceTree, makefile: string, programs: string[]): Repair[] {
  return [
    ...noteFutureDates(tree),
    ...removeProducts(tree),
    ...repairText(tree),
    ...repairOf('makefile-name', 'Read as the Makefile', makefile === 'Makefile' ? [] : [makefile]),
    ...repairAssemblyNames(tree),
    ...repairNameCase(tree, makefile, programs),
    ...repairScripts(tree, makefile),
    ...repairToolNames(tree, makefile),
    ...repairLinkerScripts(tree),
  ];
}
