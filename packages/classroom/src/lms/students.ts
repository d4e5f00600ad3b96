import type { Claim } from './claims.ts';
import { compareText } from './item.ts';
import { folderName, looseName, type Student } from './student.ts';
import { chooseUploads } from './uploads.ts';

/** For each path, the shortest ending that no other path has. */
function shortestEndings(paths: string[][]): Map<string, string> {
  const endings = (path: string[]): string[] =>
    path.map((_, index) => path.slice(-1 - index).join('/'));
  const uses = new Map<string, number>();
  for (const ending of paths.flatMap(endings)) uses.set(ending, (uses.get(ending) ?? 0) + 1);
  return new Map(
    paths.map((path) => [
      path.join('/'),
      endings(path).find((ending) => uses.get(ending) === 1) ?? path.join('/'),
    ]),
  );
}

/** Joins each student's claims. The order is by name, then id, whatever the input's was. */
export function studentsOf(claims: Claim[]): Student[] {
  const groups = new Map<string, [Claim, ...Claim[]]>();
  for (const claim of claims) {
    const key = claim.owner ? `${claim.owner.lms}\0${claim.owner.id}` : claim.path.join('/');
    const group = groups.get(key);
    if (group) group.push(claim);
    else groups.set(key, [claim]);
  }
  const plainNames = shortestEndings(
    [...groups.values()].flatMap(([claim]) => (claim.owner ? [] : [claim.path])),
  );
  const students = [...groups].map(([key, group]): Student => {
    const [{ owner }] = group;
    const name = owner?.student ?? plainNames.get(key) ?? key;
    const identity = { id: owner?.id ?? name, name, lms: owner?.lms ?? null };
    const sent = group.flatMap((claim) => claim.sent);
    return {
      person: {
        ...identity,
        folder: folderName(identity),
        feedbackPrefix: owner?.feedbackPrefix ?? null,
        sent: sent.map((upload) => upload.name),
        late: group.some((claim) => claim.owner?.late),
      },
      uploads: chooseUploads(sent),
    };
  });
  return students.sort(
    ({ person: a }, { person: b }) =>
      compareText(looseName(a.name), looseName(b.name)) ||
      a.id.length - b.id.length ||
      compareText(a.folder, b.folder),
  );
}
