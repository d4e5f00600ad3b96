import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readUnits } from '../../src/similarity/tokens.ts';

const tokensOf = (source) => readUnits(source).map(({ tokens }) => tokens.join(' '));

test('names, literals, comments, braces and layout leave no trace', () => {
  const expected = [
    'int name ( int name ) if ( name >= number ) name ( string ) ; return name -> name ;',
  ];
  expect(tokensOf('int f(int a){ if(a >= 10) say("} /*"); return p->x; }')).toEqual(expected);
  expect(
    tokensOf(
      `#include "a.h"\nstatic uint größe(const char b) // {\n{ /* " */\n if (b>='}') { tell("\\""); }\n return q -> y;\n}`,
    ),
  ).toEqual(expected);
});

test('each function, declaration and macro is a unit that knows its lines', () => {
  const units = readUnits(
    '#define OPEN { \\\n 1\n/* a\nb */ int x;\nvoid f() {\n#if X\n g();\n#endif\n}\nint y',
  );
  expect(units.map(({ lines }) => [lines[0], lines.at(-1)])).toEqual([
    [1, 2],
    [4, 4],
    [5, 8],
    [10, 10],
  ]);
});

test('any text can be read, and its lines stay in range', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(...'"\'\\\n{}#;', '/*', '//'),
  );
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
      const source = pieces.join('');
      const lines = readUnits(source).flatMap((unit) => unit.lines);
      expect(lines).toEqual(lines.toSorted((a, b) => a - b));
      expect(lines.at(-1) ?? 1).toBeLessThanOrEqual(source.split('\n').length);
    }),
    { seed: 370 },
  );
});

test.each(['"', '/*', "'"])(
  'an open %s in a file of the largest size swallows the rest',
  (opening) => {
    expect(tokensOf(`int a;${opening}${'x '.repeat(128 * 1024)}`).join(' ').length).toBeLessThan(
      20,
    );
  },
);
