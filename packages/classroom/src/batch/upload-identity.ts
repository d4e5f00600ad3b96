import { digest } from '../lms/digest.ts';
import type { Upload } from '../lms/uploads.ts';

/** Null when a file cannot be looked at. */
export function stampOf(uploads: Upload[]): string | null {
  try {
    return digest(uploads.map(({ name, item }) => [name, item.stamp()]));
  } catch {
    return null;
  }
}

export function hashOf(uploads: Upload[], fingerprints: (string | null)[]): string {
  return digest([uploads.map(({ name }) => name), fingerprints]);
}
