import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compilerFlags } from '../../src/index.ts';
import { afterImage, buildTiny, MAKEFILE, PROGRAM, sandbox } from './trees.ts';

const forbid = (macro: string) => `#ifdef ${macro}\n#error ${macro}\n#endif\n`;

test('warnings pass, and that is listed', async () => {
  const built = await buildTiny({ 'sh.c': 'int main(void) { int unused; return fork(); }\n' });
  expect(built.failure).toBeNull();
  expect(built.repaired).toEqual(['warnings']);
  expect(built.log).toContain('implicit declaration');
});

test('guest code is 32-bit and has no PIE, CET, SSE or notes, even if the Makefile is silent', async () => {
  const built = await buildTiny({
    Makefile: MAKEFILE.replace('-m32 -fno-pie', '-march=pentium4').replace('-m elf_i386', ''),
    'main.c': ['__PIE__', '__CET__', '__SSE__', '__x86_64__'].map(forbid).join('') + PROGRAM,
  });
  expect(built.failure).toBeNull();
  expect(built.repaired).toEqual(['pie']);
  expect(readFileSync(join(built.tree, 'usys.o'), 'latin1')).not.toContain('.note.gnu.property');
});

test("guest code may include the C library's headers", async () => {
  const built = await buildTiny({
    'sh.c': `#include <limits.h>\n#include <stdio.h>\n_Static_assert(LONG_MAX == INT_MAX, "");\n${PROGRAM}`,
  });
  expect(built.failure).toBeNull();
});

test('a variable may be defined in two files', async () => {
  const built = await buildTiny({
    Makefile: MAKEFILE.replaceAll('main.o', 'main.o twin.o'),
    'main.c': `int shared;\n${PROGRAM}`,
    'twin.c': 'int shared;\n',
  });
  expect(built.failure).toBeNull();
});

test.each([
  ['12.2.0', []],
  ['14.2.1', ['-fpermissive']],
  ['15', ['-fpermissive', '-std=gnu17']],
])('gcc %s is held to old C by %j', (gccVersion, expected) => {
  const { guest, host } = compilerFlags({ ...sandbox.toolchain, gccVersion });
  for (const flags of [guest, host]) {
    expect(flags.filter((flag) => /permissive|std/.test(flag))).toEqual(expected);
  }
});

test('padding in the stab sections of a linker script goes, and other padding stays', async () => {
  const built = await buildTiny({
    Makefile: MAKEFILE.replace('-Ttext 0 -o kernel', '-T kernel.ld -o kernel'),
    'kernel.ld': `SECTIONS {
      .text : { *(.text) BYTE(0) }
      .stab : { *(.stab); BYTE(0) /* room */ }
      .stabstr : { *(.stabstr); BYTE(0) }
      .data : { *(.data) } }`,
  });
  expect(built.repaired).toEqual(['linker-script']);
  expect(built.kernel).toContain('honest');
  expect(readFileSync(join(built.tree, 'kernel.ld'), 'utf8').match(/.*BYTE.*/g)).toEqual([
    '      .text : { *(.text) BYTE(0) }',
  ]);
});

describe('a boot block over 510 bytes', () => {
  const tree = (level: string) => ({
    Makefile: `${MAKEFILE}xv6.img: bootblock
bootblock: bootmain.c
\t$(CC) $(CFLAGS) ${level} -c bootmain.c
\t$(OBJCOPY) -O binary -j .text bootmain.o bootblock
\ttest $$(wc -c < bootblock) -le 510 || { echo boot block too large; exit 1; }
`,
    'bootmain.c': '#ifdef __OPTIMIZE_SIZE__\nasm(".skip 400");\n#else\nasm(".skip 600");\n#endif\n',
  });

  test('is optimised for size', async () => {
    const built = await buildTiny(tree('-O'));
    expect(built.failure).toBeNull();
    expect(built.repaired).toEqual(['boot-block']);
  });

  test("stays a mistake when the block's own -O was removed", async () => {
    const built = await buildTiny(tree(''));
    expect(built.failure?.message).toBe('making bootblock failed: boot block too large');
  });
});

test('a Makefile that works only in order builds', async () => {
  const built = await buildTiny({
    Makefile: `${MAKEFILE.replace('kernel: main.o', 'kernel: param.h main.o')}param.h:\n\tsleep 0.3; echo '#define GREETING "made"' > $@\n`,
    'param.h': null,
  });
  expect(built.kernel).toContain('made');
});

test("a Makefile's probes of the toolchain get the same answers with and without a shell", async () => {
  const probes = (compiler: string, linker: string) => [
    `A := $(shell ${compiler} -fno-stack-protector -E - </dev/null >/dev/null && echo -yes)`,
    `B := $(shell ${linker} -V | grep elf_i386)`,
    `C := $(shell ${compiler} -dumpspecs | grep '[ ]no-pie')`,
    `D := $(shell ${compiler} -dumpspecs | grep '[ ]nopie')`,
  ];
  const build = async (...tools: [string, string]) => {
    const Makefile = `${afterImage('@echo $A $B $C $D')}${probes(...tools).join('\n')}\n`;
    const { log, tree } = await buildTiny({ Makefile });
    return { log, asks: readFileSync(join(tree, 'Makefile'), 'utf8').includes('$(shell') };
  };
  const log = '-yes elf_i386 no-pie\n';
  expect(await build('$(CC)', '$(LD)')).toEqual({ log, asks: false });
  expect(await build('${CC}', '${LD}')).toEqual({ log, asks: true });
});

test('an image of zeros keeps its size, and a listing is written only if something reads it', async () => {
  const built = await buildTiny({
    Makefile: `OBJDUMP = $(TOOLPREFIX)objdump\n${afterImage(
      'dd if=/dev/zero of=xv6.img count=10000',
      '$(OBJDUMP) -S kernel > kernel.asm',
      '$(OBJDUMP) -t kernel > kernel.sym',
      'dd if=kernel.sym of=xv6.img conv=notrunc',
    )}`,
  });
  expect(built.kernel).toHaveLength(5_120_000);
  expect(built.kernel?.slice(0, 4096)).toContain('greeting');
  expect(() => readFileSync(join(built.tree, 'kernel.asm'))).toThrow('ENOENT');
});

test.each([
  ['the linker', '$(LD) -N -e main -o other main.o'],
  ['dd', 'dd if=main.o of=other'],
])("a job's lines stay whole while %s prints beside it", async (_, tool) => {
  const [rounds, lines] = [20, 3000];
  const chatter = `n=0; while [ $$n -lt ${lines} ]; do echo x; n=$$((n + 1)); done`;
  const built = await buildTiny({
    Makefile: afterImage(`for round in $$(seq ${rounds}); do ${tool} & ${chatter}; wait; done`),
  });
  const printed = built.log.trimEnd().split('\n');
  expect(printed.filter((line) => line !== 'x')).toEqual([]);
  expect(printed.length).toBe(rounds * lines);
});
