import { expect, test } from 'vitest';
import { afterImage, buildTiny, MAKEFILE, usys, type Files } from './trees.ts';

const CASES: [string, Files, string | null, number | null, string][] = [
  ['a syntax error', { 'main.c': '\nint x = ;\n' }, 'main.c', 2, 'expected expression'],
  [
    'an error in a header',
    { 'param.h': '\n\nsize n;\n' },
    'param.h',
    3,
    "unknown type name 'size'",
  ],
  ['a missing header', { 'param.h': null }, 'main.c', 1, 'param.h: No such file'],
  [
    'a missing source',
    { 'main.c': null },
    'main.c',
    null,
    'main.c is missing, and kernel needs it',
  ],
  ['a missing shell', { 'sh.c': null }, 'sh.c', null, 'sh.c is missing'],
  ['an object without its source', { 'main.c': null, 'main.o': 'old' }, 'main.c', null, 'missing'],
  ['a missing Makefile', { Makefile: null }, 'Makefile', null, 'Makefile is missing'],
  ['a bad instruction', { 'usys.S': 'nop\nbogus\n' }, 'usys.S', 2, 'no such instruction'],
  ['a stub without a number', { 'usys.S': usys('fork', 'IOTime') }, 'usys.S', 4, '`SYS_IOTime'],
  ['a broken mkfs', { 'mkfs.c': 'int x = ;' }, 'mkfs.c', 1, 'expected expression'],
  [
    'a function that is nowhere',
    { 'main.c': 'int main(void) {\n  return gone();\n}\n' },
    'main.c',
    2,
    "undefined reference to `gone'",
  ],
  [
    'spaces for a tab',
    { Makefile: MAKEFILE.replace('\t', '    ') },
    'Makefile',
    11,
    'missing separator',
  ],
  ['a failing recipe', { Makefile: afterImage('./absent.pl') }, 'Makefile', 12, './absent.pl'],
  [
    'a missing script halfway through a recipe',
    { Makefile: `${MAKEFILE}xv6.img: bootblock\nbootblock:\n\ttouch $@\n\t./sign.pl $@\n` },
    'Makefile',
    23,
    './sign.pl: No such file',
  ],
  ['no rule for the image', { Makefile: 'all:\n' }, null, null, 'no rule that can make xv6.img'],
  ['a 64-bit port', { Makefile: `${MAKEFILE}CFLAGS += -m64\n` }, 'Makefile', null, '32-bit x86'],
  [
    'a shell too large for the disk',
    { 'sh.c': 'char main[30000] = {1};' },
    null,
    null,
    'mkfs could not make fs.img: disk full',
  ],
];

test.each(CASES)('%s is named', async (_, changes, file, line, message) => {
  const built = await buildTiny(changes);
  expect(built.failure).toEqual({ file, line, message: expect.stringContaining(message) });
  expect(built.images).toBeNull();
});

test("a broken program does not hide the kernel's error, nor the kernel what the Makefile says", async () => {
  const built = await buildTiny(
    { 'main.c': '#error kernel\n', 'bench.c': '#error \x1b[31mbench\n' },
    { programs: ['bench'] },
  );
  expect(built.failure).toEqual({ file: 'main.c', line: 1, message: '#error kernel' });
  expect(built.programs.bench?.file).toBe('bench.c');
  expect(built.log + built.programs.bench?.message).not.toContain('\x1b');
  expect(built.makefile?.uprogs).toEqual(['_init', '_sh']);
  expect(built.stubs).toEqual({ fork: 1 });
});
