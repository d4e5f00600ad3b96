import { readFileSync } from 'node:fs';

const FOLDER = new URL('./assets/', import.meta.url);
const loaded = new Map<string, string>();

/** A style sheet or script that pages carry inline, so that each page is one file. */
export function asset(name: string): string {
  const text = loaded.get(name) ?? readFileSync(new URL(name, FOLDER), 'utf8');
  loaded.set(name, text);
  return text;
}
