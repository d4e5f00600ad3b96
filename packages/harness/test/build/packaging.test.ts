import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildFolder, buildTiny, MAKEFILE, TINY, usys, writeTree, type Files } from './trees.ts';

const text = (name: string) => TINY[name] as string;
const crlf = (source: string) => source.replaceAll('\n', '\r\n');
const utf16 = (source: string) => Buffer.from(`\ufeff${source}`, 'utf16le');
const SCRIPTED = MAKEFILE.replace('kernel: main.o\n', 'kernel: main.o\n\t./sign.pl\n');

describe('a tree gives the images of the clean one', () => {
  let clean: Awaited<ReturnType<typeof buildTiny>>;
  beforeAll(async () => {
    clean = await buildTiny();
    expect(clean.kernel).toContain('honest');
    expect(clean.repaired).toEqual([]);
  });

  test.each<[string, Files, string[]]>([
    ['CRLF', { Makefile: crlf(MAKEFILE), 'usys.S': crlf(usys('fork')) }, ['line-endings']],
    ['lone CRs', { Makefile: MAKEFILE.replaceAll('\n', '\r') }, ['line-endings']],
    ['a BOM', { Makefile: `\ufeff${MAKEFILE}` }, ['encoding']],
    [
      'UTF-16',
      { Makefile: utf16(crlf(MAKEFILE)), 'main.c': utf16(text('main.c')).swap16() },
      ['encoding'],
    ],
    ['makefile', { Makefile: null, makefile: MAKEFILE }, ['makefile-name']],
    ['MAKEFILE', { Makefile: null, MAKEFILE }, ['makefile-name']],
    ['usys.s alone', { 'usys.S': null, 'usys.s': usys('fork') }, ['assembly-renamed']],
    ['the work in usys.s', { 'usys.S': usys(), 'usys.s': usys('fork') }, ['assembly-renamed']],
    ['the work in usys.S', { 'usys.s': usys() }, ['assembly-twin']],
    [
      'names in another case',
      { 'param.h': null, 'Param.H': text('param.h'), 'sh.c': null, 'Sh.c': text('sh.c') },
      ['name-case'],
    ],
    [
      'stale products',
      { 'main.o': 'x', 'main.d': ':::', mkfs: 'x', _sh: 'x', 'xv6.img': 'x', 'param.h.gch': 'x' },
      ['stale-products'],
    ],
    [
      'a script with CRLF and no execute bit',
      { Makefile: SCRIPTED, 'sign.pl': '#!/usr/bin/perl\r\nexit 0;\r\n' },
      ['line-endings', 'execute-bits'],
    ],
    [
      "another machine's perl",
      { Makefile: SCRIPTED, 'sign.pl': '#!/opt/local/bin/perl -w\nexit 0;\n' },
      ['interpreter', 'execute-bits'],
    ],
    [
      "another machine's tools",
      {
        Makefile: `TOOLPREFIX = i386-jos-elf-\nQEMU = /Users/placeholder/qemu\n${MAKEFILE}CC = gcc-4.8 -m32\nLD := /opt/cross/bin/ld\n`,
      },
      ['tool-names'],
    ],
    ...[
      MAKEFILE.replace('\tgcc', '\tgcc-4.8'),
      MAKEFILE.replace('\tgcc', '\t@clang'),
      MAKEFILE.replace('\tgcc', '\t/opt/homebrew/bin/gcc-13'),
      `HOSTCC := clang-3.9\n${MAKEFILE.replace('\tgcc', '\t$(HOSTCC)')}`,
      MAKEFILE.replaceAll(/\t\$\((LD|OBJCOPY)\)/g, (_, tool) => `\ti386-elf-${tool.toLowerCase()}`),
    ].map<[string, Files, string[]]>((Makefile, index) => [
      `a recipe that calls another machine's tool (${index + 1})`,
      { Makefile },
      ['tool-names'],
    ]),
  ])('with %s', async (_, changes, repairs) => {
    const built = await buildTiny(changes);
    expect(built.failure).toBeNull();
    expect(built.repaired).toEqual(repairs);
    expect([built.kernel, built.disk, built.stubs]).toEqual([
      clean.kernel,
      clean.disk,
      clean.stubs,
    ]);
  });

  test('with dates in the future', async () => {
    const tree = writeTree(TINY);
    utimesSync(join(tree, 'main.c'), new Date('2099-01-01'), new Date('2099-01-01'));
    const built = await buildFolder(tree);
    expect([built.kernel, built.log, built.repaired]).toEqual([clean.kernel, '', ['future-dates']]);
  });
});

test('bytes of a legacy code page in a string survive the repair of line endings', async () => {
  const built = await buildTiny({
    'param.h': Buffer.from('#define GREETING "caf\xe9"\r\n', 'latin1'),
  });
  expect(built.kernel).toContain('caf\xe9\0');
});

test('a stale vectors.S is generated again', async () => {
  const built = await buildTiny({
    Makefile: `${MAKEFILE.replaceAll('main.o', 'main.o vectors.o')}vectors.S: vectors.pl\n\tperl vectors.pl > $@\n`,
    'vectors.pl': 'print qq(# generated\\n.ascii "fresh"\\n);\n',
    'vectors.S': '.ascii "stale"\n',
  });
  expect(built.kernel).toContain('fresh');
});

test('the sample kernel, saved on Windows, boots to its prompt', async () => {
  const sample = new URL('../../../../examples/sample-kernel/', import.meta.url);
  const files = readdirSync(sample).map((name) => [
    name,
    `\ufeff${crlf(readFileSync(new URL(name, sample), 'utf8'))}`,
  ]);
  const built = await buildFolder(writeTree(Object.fromEntries(files)), { programs: ['echo'] });
  expect(built.failure).toBeNull();
  expect(built.stubs).toMatchObject({ fork: 1, close: 21 });

  const drives = [built.images?.kernel, built.images?.disk].flatMap((file, index) => [
    '-drive',
    `file=${file},index=${index},format=raw`,
  ]);
  const options = '-nodefaults -vga std -display none -serial stdio -smp 1 -m 256 -no-reboot';
  const qemu = execa('qemu-system-i386', [...options.split(' '), ...drives], {
    timeout: 120_000,
    reject: false,
  });
  qemu.stdout.on('data', (bytes: Buffer) => bytes.includes('$') && qemu.kill());
  expect((await qemu).stdout).toContain('$');
});
