import type { Repair } from '../contract.ts';
import type { SourceTree } from '../source-tree.ts';
import { repairOf } from './repair.ts';

const PRODUCT_NAME =
  /\.(o|d|gch)$|^_[^.]+$|^(xv6|xv6memfs|fs)\.img$|^(mkfs(\.exe)?|kernel(memfs)?|bootblock|entryother|bootother|initcode(\.out)?|\.depend)$/;
/** ELF and 64-bit Mach-O. */
const EXECUTABLE_STARTS = ['\x7fELF', '\xcf\xfa\xed\xfe'];

export function removeProducts(tree: SourceTree): Repair[] {
  const executables = [...tree.files]
    .filter(([, file]) => EXECUTABLE_STARTS.some((start) => file.text.startsWith(start)))
    .map(([name]) => name);
  const generated = tree
    .matching(/^vectors\.[Ss]$/)
    .filter((name) => tree.has(name.replace(/[Ss]$/, 'pl')));
  const products = [...new Set([...tree.matching(PRODUCT_NAME), ...executables, ...generated])];
  for (const name of products) tree.remove(name);
  return repairOf('stale-products', 'Removed the products of an earlier build', products.sort());
}

/** Zip dates have no time zone, but make cares only that they lie ahead of the clock. */
export function noteFutureDates(tree: SourceTree): Repair[] {
  const soon = Date.now() + 2000;
  const names = [...tree.files].filter(([, file]) => file.modified > soon).map(([name]) => name);
  return repairOf('future-dates', 'Reset dates that lay in the future', names.sort());
}
