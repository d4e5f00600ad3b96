import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HostError, type Sandbox } from '../../src/index.ts';
import {
  afterImage,
  buildFolder,
  buildTiny,
  LIMITS,
  MAKEFILE,
  newFolder,
  sandbox,
  TINY,
  writeTree,
} from './trees.ts';

function hostFile(name: string, text: string) {
  const folder = newFolder();
  writeFileSync(join(folder, name), text);
  return { folder, path: join(folder, name) };
}

test.each([
  ['a link', `ln -sf ${hostFile('private', 'private').path} xv6.img`],
  ['a link', 'ln -f kernel xv6.img'],
  ['not a regular file', 'rm xv6.img; mkfifo xv6.img'],
  ['over 128 MB', 'truncate -s 129M xv6.img'],
  ['empty', ': > xv6.img'],
])('an image that is %s is refused (%#)', async (what, command) => {
  const built = await buildTiny({ Makefile: afterImage(command) });
  expect(built.failure?.message).toBe(`xv6.img is ${what}`);
  expect(built.images).toBeNull();
});

test('nothing is written through a link, whether it came with the tree or from the Makefile', async () => {
  const { folder, path } = hostFile('target', 'untouched');
  const links = `for n in main.o objects units secret; do for k in . .xg-*; do ln -s ${path} $$k/$$n; done; done`;
  const tree = writeTree({ ...TINY, Makefile: `${MAKEFILE}X := $(shell ${links})\n` });
  symlinkSync(path, join(tree, 'ours.txt'));
  await buildFolder(tree, { extraFiles: { 'ours.txt': 'ours' }, cacheFolder: newFolder() });
  expect(readdirSync(folder)).toEqual(['target']);
  expect(readFileSync(path, 'utf8')).toBe('untouched');
});

test.each([
  ['file', (folder: string) => `ln -sf ${folder}/commands $$XG_KIT/commands`],
  ['folder', (folder: string) => `mv $$XG_KIT moved; ln -s ${folder} $$XG_KIT`],
])('a record is not read through a linked %s', async (_, command) => {
  const { folder } = hostFile('commands', 'private.c\tprivate\n');
  const Makefile = `${afterImage(command(folder))}xv6.img: _init _sh mkfs\n`;
  const built = await buildTiny({ Makefile }, { cacheFolder: undefined });
  expect(built.compileCommands).toEqual({});
});

test.each([
  ['1 seconds', { seconds: 1 }, `${MAKEFILE}X := $(shell sleep 600)\n`],
  ['8 KB of output', { outputKilobytes: 8 }, afterImage('yes')],
  ['4 MB of disk', { diskMegabytes: 4 }, afterImage('cat /dev/zero > filler')],
])('the limit of %s is a clear failure', async (limit, limits, Makefile) => {
  const built = await buildTiny({ Makefile }, { limits: { ...LIMITS, ...limits } });
  expect(built.failure?.message).toBe(`the build was stopped at its limit of ${limit}`);
});

test("a Makefile cannot pass its failure off as the host's", async () => {
  const built = await buildTiny({ Makefile: afterImage('echo No space left on device; exit 97') });
  expect(built.failure?.message).toContain('making xv6.img failed');
});

test("a missing compiler is the host's trouble", async () => {
  const toolchain = { ...sandbox.toolchain, prefix: 'absent-' };
  const broken: Sandbox = { kind: sandbox.kind, toolchain, launch: (job) => sandbox.launch(job) };
  await expect(buildTiny({}, { sandbox: broken })).rejects.toEqual(
    new HostError('The build needs absent-gcc, which is not installed.'),
  );
});

test("a full disk is the host's trouble", async () => {
  const imageFolder = newFolder();
  symlinkSync('/dev/full', join(imageFolder, 'xv6.img'));
  const building = buildTiny({}, { imageFolder });
  await expect(building).rejects.toBeInstanceOf(HostError);
  await expect(building).rejects.toThrow('no space left');
});
