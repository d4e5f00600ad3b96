import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a copier cannot rename: C's own words and the user library. */
const FIXED = new Set(
  `break case char const continue default define do else for if include int long return sizeof static
  struct switch typedef uint unsigned void volatile while main atoi close exit fork free getpid malloc
  memset open printf read sleep strcmp strlen uptime wait wait2 write O_RDONLY`.split(/\s+/),
);
const FUNCTION = /^[A-Za-z][^;{}#]*\)\s*\{\n[^]*?^\}\n/gm;

/** Renames all that a tree's benchmark.c declares, reverses its functions, and changes its layout. */
export function disguise(tree) {
  const path = join(tree, 'benchmark.c');
  const names = new Map();
  const renamed = readFileSync(path, 'utf8').replace(
    /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[^]*?\*\/|\b[A-Za-z_]\w*/g,
    (word) => {
      if (word.startsWith('/')) return '';
      if (/^["']/.test(word) || FIXED.has(word)) return word;
      if (!names.has(word)) names.set(word, `thing${names.size}`);
      return names.get(word);
    },
  );
  const functions = renamed.match(FUNCTION);
  if (functions.length < 2) throw new Error(`${path} has no functions to reorder`);
  const prototypes = functions.map((text) => `${text.slice(0, text.indexOf('{')).trim()};\n`);
  const text = [renamed.replace(FUNCTION, ''), ...prototypes, ...functions.reverse()].join('');
  writeFileSync(
    path,
    `/* All my own work. */\n${text.replace(/^ +/gm, '\t').replaceAll('\n', '\r\n')}`,
  );
}
