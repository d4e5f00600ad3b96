import { join } from 'node:path';
import { withWorkFolder } from '@xv6-grade/harness';
import { withTreeOf, type IntakeOptions } from './find-tree.ts';
import { readItem } from './item.ts';
import { namedByMakefiles } from './tree/candidates.ts';
import { selectItems } from './tree/select.ts';

export interface WantedFiles {
  pattern: RegExp;
  mostFileBytes: number;
  mostBytes: number;
}

export interface TreeFiles {
  files: { name: string; data: Buffer }[];
  /** Files that were left out for their size. */
  oversize: string[];
}

/** Reads some files of a submission's tree into memory, which is far quicker than unpacking it. */
export function readTreeFiles(
  path: string,
  { pattern, mostFileBytes, mostBytes }: WantedFiles,
  options: IntakeOptions,
): Promise<TreeFiles> {
  return withWorkFolder((folder) =>
    withTreeOf(path, join(folder, 'zips'), options, async ({ tree }) => {
      const named = await namedByMakefiles(tree);
      const depth = (name: string): number => name.split('/').length;
      // The top folder first, since the work is there.
      const wanted = [...selectItems(tree, named).selection]
        .filter(([name, { kind }]) => kind === 'file' && pattern.test(name))
        .sort(([a], [b]) => depth(a) - depth(b) || (a < b ? -1 : 1));

      const found: TreeFiles = { files: [], oversize: [] };
      let room = mostBytes;
      for (const [name, item] of wanted) {
        options.signal?.throwIfAborted();
        const size = Math.max(item.size, item.packedSize);
        if (size > Math.min(room, mostFileBytes)) {
          found.oversize.push(name);
          continue;
        }
        room -= size;
        found.files.push({ name, data: await readItem(item, size) });
      }
      return found;
    }),
  );
}
