import { holdsArchive, holdsTree, isArchive, isTree, isZip, type Item } from './item.ts';

/** Something that a student sent, under their own name for it. */
export interface Upload {
  name: string;
  item: Item;
}

/** Bounds the time that one student can take. */
const MOST_UPLOADS = 5;

/** The separate things in a student's folder. A folder that is itself the work stays whole. */
export function uploadsIn(upload: Upload): Upload[] {
  const inside = upload.item.children().map((item) => ({ name: item.name, item }));
  return inside.length === 0 || holdsTree(upload.item) ? [upload] : inside;
}

/** As `uploadsIn`, but in an LMS a student may add loose sources beside their zip. */
export function uploadsInLmsFolder(upload: Upload): Upload[] {
  const inside = upload.item.children().map((item) => ({ name: item.name, item }));
  if (inside.length === 0) return [upload];
  return isTree(upload.item) ? [...inside.filter(({ item }) => isZip(item)), upload] : inside;
}

/**
 * What to grade: every zip, and every folder with work in it. With neither, the likeliest other
 * file, so that the rejection says what it is.
 */
export function chooseUploads(sent: Upload[]): Upload[] {
  if (sent.length === 1) return sent;
  const gradable = sent.filter(
    ({ item }) => isZip(item) || (item.isFolder && (holdsTree(item) || holdsArchive(item))),
  );
  if (gradable.length > 0) return gradable.slice(0, MOST_UPLOADS);
  const archives = sent.filter(({ item }) => isArchive(item));
  const files = sent.filter(({ name }) => name !== 'onlinetext.html');
  return [...archives, ...files, ...sent].slice(0, 1);
}
