import type { SourceTree } from './source-tree.ts';

/** Blanks the recipe lines that write listings and symbol tables which nothing else reads. */
export function skipListings(tree: SourceTree, makefile: string): void {
  let text = tree.text(makefile);
  for (const ending of ['asm', 'sym']) {
    const listing = `(?<!\\\\\\n)^\\t@?\\$\\(OBJDUMP\\) [^>&\\n]*> ?\\S+\\.${ending}$`;
    const without = text.replace(new RegExp(listing, 'gm'), '\t');
    const isRead = new RegExp(`(?<!\\s\\*)\\.${ending}\\b`).test(without.replace(/#.*/g, ''));
    if (!isRead) text = without;
  }
  if (text !== tree.text(makefile)) tree.write(makefile, text);
}
