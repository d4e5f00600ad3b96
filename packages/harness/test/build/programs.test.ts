import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildTiny, MAKEFILE, PROGRAM, usys } from './trees.ts';

const withDiskFiles = (names: string) => MAKEFILE.replaceAll('README', names);

describe('the disk', () => {
  test('holds what boots, what was asked for and the data files, and no other program', async () => {
    const built = await buildTiny(
      {
        Makefile: withDiskFiles('README absent.txt big.txt clash.txt').replace('_sh', '_sh _junk'),
        'junk.c': 'not C',
        'big.txt': 'x'.repeat(30_000),
        'clash.txt': 'theirs',
      },
      {
        extraFiles: { 'probe.c': PROGRAM, 'clash.txt': 'ours' },
        programs: ['probe'],
        diskFiles: ['clash.txt'],
      },
    );
    expect(built.disk).toBe('clash.txt=ours _init _sh _probe README=readme ');
    expect(built.programs).toEqual({ probe: null });
    expect(built.makefile).toEqual({
      cflags: ['-m32', '-fno-pie', '-fno-builtin', '-Wall', '-Werror'],
      uprogs: ['_init', '_sh', '_junk'],
      extra: ['init.c', '*.pl'],
      diskFiles: ['README', 'absent.txt', 'big.txt', 'clash.txt', '_init', '_sh', '_junk'],
    });
  });

  test('holds the programs that init starts, and those that they start', async () => {
    const built = await buildTiny({
      Makefile: MAKEFILE.replace('_sh', '_sh _login _greet _unused'),
      'init.c': `char *first = "/login";\n${PROGRAM}`,
      'login.c': `char *next = "greet";\n${PROGRAM}`,
      'greet.c': PROGRAM,
      'unused.c': PROGRAM,
    });
    expect(built.disk).toBe('_init _sh _login _greet README=readme ');
  });

  test.each([
    ['only a prerequisite', 'fs.img: input.txt\n', []],
    ['a pattern', 'fs.img:\n\t@./mkfs fs.img \\\n\t  *.txt > /dev/null\n', ['input.txt']],
    ['a wildcard', 'fs.img:\n\t./mkfs fs.img $(wildcard *.txt)\n', ['input.txt']],
  ])('reads from the recipe a file that is %s', async (_, rule, expected) => {
    const built = await buildTiny(
      { Makefile: MAKEFILE + rule, 'input.txt': 'input' },
      { extraFiles: { 'ours.txt': 'ours' } },
    );
    expect(built.makefile?.diskFiles.filter((name) => name.endsWith('.txt'))).toEqual(expected);
  });

  test('is not built twice when xv6.img depends on it', async () => {
    const built = await buildTiny({
      Makefile: `${MAKEFILE.replace('_sh', '_sh _absent')}xv6.img: fs.img\n`,
    });
    expect(built.disk).toBe('_init _sh README=readme ');
  });
});

test('each program that fails gets its own cause, and the rest goes on', async () => {
  const built = await buildTiny(
    {
      'typo.c': 'int main(void) {\n  return nothing;\n}\n',
      'unlinked.c': '// absent() is nowhere\nint main(void) {\n  return absent();\n}\n',
      'huge.c': `char table[30000] = {1};\n${PROGRAM}`,
      'tapped.c': PROGRAM,
      'fine.c': PROGRAM,
    },
    {
      programs: ['typo', 'unlinked', 'missing', 'huge', 'tapped', 'fine'],
      extraFiles: { 'tap.c': '#error no tap\n' },
      extraRules: '_tapped: LDFLAGS += tap.o\n_tapped: | tap.o\ntypo.o: CFLAGS += -O1',
    },
  );
  expect(built.programs).toEqual({
    typo: { file: 'typo.c', line: 2, message: expect.stringContaining("'nothing' undeclared") },
    unlinked: { file: 'unlinked.c', line: 3, message: "undefined reference to `absent'" },
    missing: { file: 'missing.c', line: null, message: 'missing.c is missing' },
    huge: { file: null, line: null, message: '_huge is too large for the disk' },
    tapped: { file: 'tap.c', line: 1, message: '#error no tap' },
    fine: null,
  });
  expect(built.disk).toBe('_init _sh _fine README=readme ');
  expect(built.compileCommands['typo.c']).toContain('-O1');
});

test.each(['', 'override '])('extra rules add to %sflags for one target', async (override) => {
  const built = await buildTiny(
    {
      Makefile: MAKEFILE.replace(/^(C|LD)FLAGS/gm, `${override}$&`),
      'bench.c': 'int fork(void);\nint main(void) { return fork() + ANSWER; }\n',
    },
    {
      programs: ['bench'],
      extraFiles: { 'tap.c': 'int __wrap_fork(void) { return 0; }\n' },
      extraRules:
        '_bench: LDFLAGS += --wrap=fork tap.o\n_bench: | tap.o\nbench.o: CFLAGS += -DANSWER=4',
    },
  );
  expect(built.programs).toEqual({ bench: null });
  expect(readFileSync(join(built.tree, '_bench'), 'latin1')).toContain('__wrap_fork');
  expect(built.compileCommands['main.c']).not.toContain('-DANSWER=4');
});

test.each([{}, { cacheFolder: undefined }])(
  "an unoptimised source gets -O0, and its command is still the Makefile's (%o)",
  async (cache) => {
    const built = await buildTiny(
      {
        Makefile: `${MAKEFILE}CFLAGS += $(LEVEL)\nbench.o: LEVEL = -O3\n`,
        'bench.c': `#ifdef __OPTIMIZE__\n#error optimised\n#endif\n${PROGRAM}`,
      },
      { programs: ['bench'], unoptimised: ['bench.c'], ...cache },
    );
    expect(built.programs).toEqual({ bench: null });
    expect(built.compileCommands['bench.c']?.join(' ')).toBe(
      '-m32 -fno-pie -fno-builtin -Wall -Werror -O3 -c -o bench.o bench.c',
    );
    expect(built.makefile?.cflags).not.toContain('-O3');
  },
);

test('stubs are read from the built library, not from the header', async () => {
  const built = await buildTiny({
    'usys.S': `${usys('fork')}.globl IOTime\nIOTime: movl $195, %eax; int $64; ret\n.globl plain\nplain: movl $5, %eax; ret\n`,
  });
  expect(built.stubs).toEqual({ fork: 1, IOTime: 195 });
});
