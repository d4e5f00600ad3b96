import type { Item } from './item.ts';

export type Lms = 'moodle' | 'canvas';

/** What an LMS wrote into the name of a file or folder. */
export interface LmsName {
  lms: Lms;
  id: string;
  student: string;
  /** The student's own name for the file. */
  file: string;
  late: boolean;
  /** What Moodle needs in front of a feedback file's name to give it to this student. */
  feedbackPrefix: string | null;
}

/** `Name_123_assignsubmission_file`, then nothing, `_`, or `_` and the file's name. */
const MOODLE = /^((.*?)_(\d+)_assignsubmission_[a-z][a-z0-9]*)(?:_(.*))?$/s;
/** `lastfirst[_LATE]_USER_ATTACHMENT_file`; a text or link entry has no attachment. */
const CANVAS =
  /^(?:([^\p{Lu}\s.-]*?)_)?(LATE_)?([1-9]\d*|anon_[A-Za-z0-9]{5})_(?:([1-9]\d*)_(.+)|((?:text|link)\.html))$/su;

function moodleName(item: Item): LmsName | null {
  const [, prefix, student = '', id, file = ''] = MOODLE.exec(item.name) ?? [];
  if (id === undefined) return null;
  return {
    lms: 'moodle',
    id,
    student: student.trim() || id,
    file: item.isFolder ? item.name : file,
    late: false,
    feedbackPrefix: item.isFolder ? `${item.name}/` : `${prefix}_`,
  };
}

function canvasName(item: Item): (LmsName & { attachment: string }) | null {
  const [, student, late, id, attachment, file, entry] = CANVAS.exec(item.name) ?? [];
  if (id === undefined || (student === undefined && !id.startsWith('anon_'))) return null;
  return {
    lms: 'canvas',
    id,
    student: student || id,
    file: file ?? entry ?? item.name,
    late: late !== undefined,
    feedbackPrefix: null,
    attachment: attachment ?? `entry of ${id}`,
  };
}

/**
 * A name such as `lab_4_1_final.zip` fits Canvas's pattern by chance. Real ones are most of their
 * folder, give each user one name and each attachment one user, and come from several users
 * unless the download still has the name that Canvas gave it.
 */
function canvasNames(items: Item[], container: string): Map<Item, LmsName> {
  const found = items.flatMap((item) => {
    const name = canvasName(item);
    return name ? [[item, name] as const] : [];
  });
  const distinct = (key: (name: (typeof found)[number][1]) => string): number =>
    new Set(found.map(([, name]) => key(name))).size;
  const users = distinct(({ id }) => id);
  const isCanvas =
    found.length * 2 >= items.length &&
    distinct(({ id, student }) => `${id} ${student}`) === users &&
    distinct(({ id, attachment }) => `${id} ${attachment}`) ===
      distinct(({ attachment }) => attachment) &&
    (distinct(({ student }) => student) > 1 || /submissions/i.test(container));
  return new Map(isCanvas ? found : []);
}

/** Reads the names of those items that an LMS named. `container` is the name of what holds them. */
export function readLmsNames(items: Item[], container: string): Map<Item, LmsName> {
  const moodle = items.flatMap((item) => {
    const name = moodleName(item);
    return name ? [[item, name] as const] : [];
  });
  return moodle.length > 0 ? new Map(moodle) : canvasNames(items, container);
}
