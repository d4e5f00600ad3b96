interface Include {
  name: string;
  quoted: boolean;
}

/** Every plainly written `#include`, whether or not a comment or a condition hides it. */
export function includesOf(source: string): Include[] {
  const lines = source.matchAll(/#[ \t]*include[ \t]*(["<])([^">\n]{1,200})[">]/g);
  return [...lines].map(([, opening, name = '']) => ({ name, quoted: opening === '"' }));
}
