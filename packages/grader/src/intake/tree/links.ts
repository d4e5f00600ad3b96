import { folderOf, nameOf, readItem } from '../item.ts';
import { decodeUnixName, segmentsOf } from '../names.ts';
import { quoted, Rejection } from '../rejection.ts';
import { buildCouldUse, fitsOnDisk, type Selection } from './select.ts';

/** Names passed on the way to a link's end. More are taken for a loop. */
const MOST_STEPS = 128;
const TARGET_BYTES = 1024;

/** Where a link ends up, worked out on the list of names, so that nothing on disk is followed. */
function follow(link: string, targets: Map<string, string>): string[] | 'outside' | 'nowhere' {
  const reached = segmentsOf(folderOf(link));
  const ahead = [nameOf(link)];
  let steps = 0;
  for (let segment = ahead.shift(); segment !== undefined; segment = ahead.shift()) {
    if (segment === '..') {
      if (reached.pop() === undefined) return 'outside';
      continue;
    }
    const path = [...reached, segment].join('/');
    if (++steps > MOST_STEPS || !fitsOnDisk(path)) return 'nowhere';
    const target = targets.get(path);
    if (target === undefined) reached.push(segment);
    else if (/^([a-z]:)?[/\\]|\0/i.test(target)) return 'outside';
    else ahead.unshift(...segmentsOf(target));
  }
  return reached;
}

export interface Resolved {
  files: Selection;
  /** Links to folders, and to files that the build has yet to make, with their ends in the tree. */
  links: Map<string, string>;
  /** Links and special files that lead nowhere safe, and that the build does not need. */
  strays: string[];
}

/** A link to a file of the tree becomes a copy of it. No link that leaves the tree is ever made. */
export async function resolveLinks(selection: Selection, named: Set<string>): Promise<Resolved> {
  const targets = new Map<string, string>();
  for (const [path, item] of selection) {
    if (item.kind !== 'link' || item.size > TARGET_BYTES) continue;
    targets.set(path, decodeUnixName(await readItem(item, TARGET_BYTES)).normalize());
  }

  const resolved: Resolved = { files: new Map(), links: new Map(), strays: [] };
  for (const [path, item] of selection) {
    const reached = item.kind === 'link' ? follow(path, targets) : path.split('/');
    const end = Array.isArray(reached) ? reached.join('/') : '';
    const file = selection.get(end);
    if (file?.kind === 'file') resolved.files.set(path, file);
    else if (!file && end !== '' && !path.startsWith(`${end}/`)) resolved.links.set(path, end);
    else if (reached === 'outside' && buildCouldUse(path, named)) {
      throw new Rejection(
        'unsafe-link',
        `${quoted(path)} is a link to ${quoted(targets.get(path) ?? '')}, which is outside the xv6 folder. Put the file itself in its place.`,
      );
    } else if (file?.kind === 'special' && buildCouldUse(path, named)) {
      throw new Rejection(
        'special-file',
        `${quoted(path)} is a device, pipe or socket, not a file.`,
      );
    } else resolved.strays.push(path);
  }
  return resolved;
}
