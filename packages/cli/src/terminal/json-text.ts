/** JSON leaves these as they are, and a terminal obeys them: C1 controls and direction marks. */
const OBEYED_BY_TERMINALS = /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;

export function jsonText(value: unknown): string {
  const text = JSON.stringify(value, null, 2).replace(
    OBEYED_BY_TERMINALS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${text}\n`;
}
