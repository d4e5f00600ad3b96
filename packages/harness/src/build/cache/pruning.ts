import type { Inputs } from './inputs.ts';

/** The headers that every student adds to, and that nearly every source includes. */
const EDITED_HEADERS = ['defs.h', 'proc.h', 'user.h'];
/** Between them they include those headers, so a mistake in a pruned line still stops the build. */
const ALWAYS_WHOLE = ['proc.c', 'printf.c'];

const NAMES = /[A-Za-z_]\w*/g;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const PROTOTYPE = /^(?:extern )?(?:void|int|uint|char|long|uchar)[ *]+(\w+) ?\([\w ,*]*\) ?;$/;
const PROC_STRUCT = /^struct proc\s?\{((?:[^{}]|\{[^{}]*\})*)\}/m;
const MEMBER = /(?:[^;{}]|\{[^{}]*\})*;/gy;
const PLAIN_MEMBER = /^\s*(?:struct\s?\{[\w\s,;*[\]]*\})?([\w\s,*]*\w[\w\s,*]*);$/;
const MAX_HEADER_BYTES = 32 * 1024;
const MAX_MEMBER_BYTES = 500;
/** Large and odd, so that code which depends on the struct's size cannot stay the same. */
const PADDING = '\nint xg_padding[65537];';

function codeLines(header: string): string[] {
  const code = header.replace(STRING_OR_COMMENT, (text) => (text.startsWith('/') ? ' ' : text));
  const tidy = (line: string): string => (/["']/.test(line) ? line : line.replace(/\s+/g, ' '));
  return code
    .split('\n')
    .map((line) => tidy(line).trim())
    .filter(Boolean);
}

function withoutPrototypes(lines: string[], isUnused: (name: string) => boolean): string {
  let depth = 0;
  const kept = lines.filter((line, index) => {
    const standsAlone = depth === 0 && /;$|^#|^$/.test(lines[index - 1] ?? '');
    depth += line.split('{').length - line.split('}').length;
    const name = PROTOTYPE.exec(line)?.[1];
    return !(standsAlone && name && isUnused(name));
  });
  return `${kept.join('\n')}\n`;
}

/** Drops from the edited headers what a source cannot see, so that more students share its key. */
export class Pruner {
  private readonly counts = new Map<string, Map<string, number>>();
  private readonly lines = new Map<string, string[]>();
  private readonly checked: Set<string>;

  /** `units` are the inputs of all the sources in the build, by source. */
  constructor(units: Map<string, Inputs>) {
    this.checked = new Set(
      ALWAYS_WHOLE.flatMap((source) => [...(units.get(source)?.keys() ?? [])]),
    );
  }

  private mentions(name: string, texts: string[]): number {
    let total = 0;
    for (const text of texts) {
      let counts = this.counts.get(text);
      if (!counts) {
        counts = new Map();
        for (const word of text.match(NAMES) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
        this.counts.set(text, counts);
      }
      total += counts.get(name) ?? 0;
    }
    return total;
  }

  private prunable(source: string, inputs: Inputs): string[] {
    const isWhole = ALWAYS_WHOLE.includes(source) || !source.endsWith('.c');
    if (isWhole || [...inputs.values()].some((text) => /##|__LINE__/.test(text))) return [];
    return EDITED_HEADERS.filter((name) => {
      const text = inputs.get(name);
      return (
        text && text.length < MAX_HEADER_BYTES && !/\\\s*\n/.test(text) && this.checked.has(name)
      );
    });
  }

  /** Without comments, and without the prototypes of functions that the unit never names. */
  withoutUnusedPrototypes(source: string, inputs: Inputs, flags: string): Inputs {
    const headers = this.prunable(source, inputs);
    const pruned = new Map(inputs);
    for (const name of headers) {
      if (!this.lines.has(name)) this.lines.set(name, codeLines(inputs.get(name) ?? ''));
      pruned.set(name, this.lines.get(name)?.join('\n') ?? '');
    }
    const texts = [flags, ...pruned.values()];
    const isUnused = (name: string): boolean => this.mentions(name, texts) === 1;
    for (const name of headers) {
      pruned.set(name, withoutPrototypes(this.lines.get(name) ?? [], isUnused));
    }
    return pruned;
  }

  /**
   * Without the last fields of `struct proc` that the unit never names, and the same with padding
   * in their place. If both compile to one object, those fields cannot matter to it.
   */
  withoutUnusedFields(
    source: string,
    inputs: Inputs,
    flags: string,
  ): { short: Inputs; padded: Inputs } | null {
    if (!this.prunable(source, inputs).includes('proc.h')) return null;
    const header = inputs.get('proc.h') ?? '';
    const [struct, body = ''] = PROC_STRUCT.exec(header) ?? [];
    const members = [...(body.match(MEMBER) ?? [])];
    if (!struct || body.slice(members.join('').length).trim()) return null;
    const withMembers = (text: string): Inputs =>
      new Map(inputs).set(
        'proc.h',
        header.replace(struct, () => `struct proc {${text}\n}`),
      );

    const texts = [flags, ...withMembers('').values()];
    const isUnused = (member: string): boolean => {
      if (member.length > MAX_MEMBER_BYTES) return false;
      const declared = PLAIN_MEMBER.exec(member.replace(/\[\w+\]/g, ''))?.[1];
      const names = declared?.match(/\w+(?=\s*(,|$))/g);
      return names?.every((name) => this.mentions(name, texts) === 0) ?? false;
    };
    while (members.length > 1 && isUnused(members.at(-1) ?? '')) members.pop();
    const kept = members.join('');
    return { short: withMembers(kept), padded: withMembers(kept + PADDING) };
  }
}
