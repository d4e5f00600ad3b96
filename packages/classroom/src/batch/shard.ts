import { ClassError } from '../lms/class-error.ts';
import { digest } from '../lms/digest.ts';
import type { Student } from '../lms/student.ts';
import type { Shard } from './options.ts';

export function checkShard({ index, count }: Shard): void {
  if (Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count) return;
  throw new ClassError(`There is no shard ${index}/${count}: shards run from 1/n to n/n.`);
}

/** Deals the class out like cards, so that the shards differ in size by one at most. */
export function inShard<T>(students: T[], shard: Shard | null): T[] {
  if (shard === null) return students;
  return students.filter((_, position) => position % shard.count === shard.index - 1);
}

/** The same on every machine that is given the same class. */
export async function inputDigest(students: Student[]): Promise<string> {
  const parts: unknown[] = [];
  for (const { person, uploads } of students) {
    parts.push(person);
    // A file that cannot be read gets its row, with the cause, in the shard that grades it.
    for (const { item } of uploads) parts.push(await item.fingerprint().catch(() => null));
  }
  return digest(parts);
}
