import { readFileSync, readdirSync } from 'node:fs';

const FOLDER = new URL('fixtures/', import.meta.url);

export const TRANSCRIPTS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.log'))
  .map((name) => name.replace('.log', ''));

export const fixture = (name: string) => readFileSync(new URL(name, FOLDER), 'utf8');
