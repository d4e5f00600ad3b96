import { nameOf, type Item } from '../item.ts';
import { outsideQemu } from '../junk.ts';
import { quoted, quotedList, Rejection } from '../rejection.ts';
import { partialTree } from './completeness.ts';

const OFFICE_MARKERS = ['[Content_Types].xml', 'mimetype'];

/** Says what a zip or folder holds, when nothing in it looks like an xv6 tree. */
export function explainNoTree(name: string, items: Item[], knownFiles: string[]): Rejection {
  const paths = items.map(({ path }) => path);
  if (paths.length === 0)
    return new Rejection('empty', `${quoted(name)} is empty: it holds no files to grade.`);
  if (paths.some((path) => OFFICE_MARKERS.includes(path))) {
    return new Rejection(
      'not-a-zip',
      `${quoted(name)} is an Office document, not a zip of the xv6 folder.`,
    );
  }
  const wanted = knownFiles.map((file) => file.toLowerCase());
  const known = outsideQemu(items).filter(({ path }) =>
    wanted.includes(nameOf(path).toLowerCase()),
  );
  if (known.length > 0) {
    const names = new Set(known.map(({ path }) => nameOf(path).toLowerCase()));
    const lacking = wanted.filter((file) => !names.has(file));
    const has = quotedList(known.map(({ path }) => path));
    const but = lacking.length > 0 ? `lacks ${quotedList(lacking)}` : 'in no one folder';
    return partialTree(quoted(name), `it has ${has}, but ${but}`);
  }
  const tops = [...new Set(paths.map((path) => path.replace(/\/.*/s, '/')))];
  return new Rejection(
    'no-tree',
    `${quoted(name)} holds no xv6 tree (a folder with a Makefile and the kernel's sources), only ${quotedList(tops)}.`,
  );
}
