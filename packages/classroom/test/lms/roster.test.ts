import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isClass, type Layout, readRoster } from '../../src/lms/roster.ts';
import { folderName } from '../../src/lms/student.ts';
import { type Files, scratchFiles } from '../class-files.ts';

const make = scratchFiles();
const named = (...names: string[]): Files => Object.fromEntries(names.map((name) => [name, name]));
const tree = (at: string) => [`${at}Makefile`, `${at}proc.c`];

async function read(paths: string[], layout?: Layout, out?: string) {
  const { students, skipped, close } = await readRoster(paths, layout, out);
  await close();
  const list = students.map(({ person, uploads }) => [
    person.id,
    person.name,
    ...uploads.map(({ name }) => name),
  ]);
  return { list, skipped, people: students.map(({ person }) => person) };
}

describe.each([
  ['zipped', make.zip],
  ['unzipped', make.folder],
])('%s', (_, pack) => {
  test.each([
    ['4.1 and later', '_assignsubmission_file/', '_assignsubmission_file/'],
    ['before 4.1', '_assignsubmission_file_/', '_assignsubmission_file_/'],
    ['without folders', '_assignsubmission_file_', '_assignsubmission_file_'],
  ])('Moodle %s', async (_, infix, prefix) => {
    const files = named(
      `Same Name_12${infix}my_lab_4.zip`,
      `Same Name_9${infix}lab.zip`,
      `E\u0301le\u0300ve Un_31${infix}lab.ZIP`,
      '__MACOSX/._Same Name_9',
      '.DS_Store',
    );
    const path = await pack('download', files);
    expect(await isClass([path])).toBe(true);
    const { list, people } = await read([path]);
    expect(list).toEqual([
      ['31', '\u00c9l\u00e8ve Un', 'lab.ZIP'],
      ['9', 'Same Name', 'lab.zip'],
      ['12', 'Same Name', 'my_lab_4.zip'],
    ]);
    expect(people.map(({ folder }) => folder)).toEqual([
      'eleve-un_31',
      'same-name_9',
      'same-name_12',
    ]);
    expect(people[1]?.feedbackPrefix).toBe(`Same Name_9${prefix}`);
  });

  test('several files, other files and online text', async () => {
    const files = named(
      'wrapper/A_1_assignsubmission_file/lab.zip',
      'wrapper/A_1_assignsubmission_file/lab2.zip',
      'wrapper/A_1_assignsubmission_file/essay.pdf',
      'wrapper/A_1_assignsubmission_onlinetext/onlinetext.html',
      'wrapper/B_2_assignsubmission_file/essay.pdf',
      'wrapper/B_2_assignsubmission_file/lab.tar.gz',
      'wrapper/C_3_assignsubmission_onlinetext/onlinetext.html',
      ...tree('wrapper/D_4_assignsubmission_file/'),
      'wrapper/E_5_assignsubmission_file/lab.tar',
      ...tree('wrapper/E_5_assignsubmission_file/xv6/'),
      'wrapper/by-mail.zip',
      'wrapper/worksheet.csv',
    );
    const { list, people, skipped } = await read([await pack('download', files)]);
    expect(list).toEqual([
      ['1', 'A', 'lab.zip', 'lab2.zip'],
      ['2', 'B', 'lab.tar.gz'],
      ['by-mail', 'by-mail', 'by-mail.zip'],
      ['3', 'C', 'onlinetext.html'],
      ['4', 'D', 'D_4_assignsubmission_file'],
      ['5', 'E', 'xv6'],
    ]);
    expect(people[0]?.sent).toEqual(['essay.pdf', 'lab.zip', 'lab2.zip', 'onlinetext.html']);
    expect(skipped).toEqual(['worksheet.csv']);
  });

  test('Canvas', async () => {
    const files = named(
      'onestudent_101_9001_lab_4_1_final.zip',
      'onestudent_101_9002_lab-1.zip',
      'onestudent_102_9003_lab.zip',
      'twoélève_LATE_103_9004_lab.zip',
      'threestudent_104_text.html',
      'LATE_anon_aB3xZ_9005_lab.zip',
    );
    const { list, people } = await read([await pack('download', files)]);
    expect(list).toEqual([
      ['anon_aB3xZ', 'anon_aB3xZ', 'lab.zip'],
      ['101', 'onestudent', 'lab_4_1_final.zip', 'lab-1.zip'],
      ['102', 'onestudent', 'lab.zip'],
      ['104', 'threestudent', 'text.html'],
      ['103', 'twoélève', 'lab.zip'],
    ]);
    expect(people.map(({ late }) => late)).toEqual([true, false, false, false, true]);
  });

  test('plain zips and trees, and each upload opens to its own bytes', async () => {
    const files = named(
      'ann.zip',
      'ann.pdf',
      'ben.tar.gz',
      'cy.pdf',
      ...tree('di/xv6/'),
      'ed/lab.zip',
    );
    const { students, close } = await readRoster([await pack('class', files)]);
    const opened = [];
    for (const { person, uploads } of students) {
      const path = await uploads[0]!.item.open(make.fresh('scratch'));
      const file = person.id === 'di' ? join(path, 'xv6/proc.c') : path;
      opened.push([person.id, readFileSync(file, 'utf8')]);
    }
    await close();
    expect(opened).toEqual([
      ['ann', 'ann.zip'],
      ['ben', 'ben.tar.gz'],
      ['cy', 'cy.pdf'],
      ['di', 'di/xv6/proc.c'],
      ['ed', 'ed/lab.zip'],
    ]);
  });

  test.each([
    ['a tree', [...tree(''), 'ann.zip', 'ben.zip']],
    ['a nested tree', [...tree('a/b/xv6/'), 'essay.pdf']],
    ['a nested zip', ['xv6.zip', 'essay.pdf']],
    ['a nested zip named like a Canvas file', ['lab_4_1_final.zip']],
    ['a tree beside its zip', [...tree('ann-xv6/'), 'ann-xv6.zip']],
    ['two trees', [...tree('xv6-public/'), ...tree('xv6-ann/')]],
    ['a tree for each project', ['project1/', 'project2/', 'project 3/', 'p4.1/'].flatMap(tree)],
  ])('%s is one student', async (_, names) => {
    expect(await isClass([await pack('sent', named(...names))])).toBe(false);
  });

  test.each([
    ['two students', ['ann.zip', 'ben.zip']],
    ['numbered students', ['student1.zip', 'student2.zip']],
    ['three trees', ['ann/', 'ben/', 'cy/'].flatMap(tree)],
    ['many like names', [1, 2, 3, 4, 5, 6].map((number) => `xv6 (${number}).zip`)],
    ['a Moodle download of one', ['A_1_assignsubmission_file/lab.zip']],
    ['a Canvas download of one', ['onestudent_101_9001_lab.zip']],
  ])('%s make a class', async (_, names) => {
    expect(await isClass([await pack('submissions', named(...names))])).toBe(true);
  });
});

test.each([
  [['part1.zip', 'part2.zip']],
  [['ann-xv6.zip', 'ann-xv6-old.zip', 'qemu.zip']],
  [[...tree('this/'), ...tree('that/')]],
])('%j is one student in a zip, and a class in a folder or when staff say so', async (names) => {
  const zip = await make.zip('sent.zip', named(...names));
  expect(await isClass([zip])).toBe(false);
  expect((await read([zip], 'class')).list.length).toBeGreaterThan(1);
  expect(await isClass([make.folder('sent', named(...names))])).toBe(true);
});

test("a student's own Moodle folder, a file that is no zip and a missing path are no class", async () => {
  const folder = make.folder('A_1_assignsubmission_file', named('ann.zip', 'ben.zip'));
  expect(await isClass([folder])).toBe(false);
  expect(await isClass([make.file('lab.zip', 'text')])).toBe(false);
  expect(await isClass([make.fresh('absent')])).toBe(false);
});

test('names that only look like Canvas stay apart', async () => {
  const folder = make.folder(
    'class',
    named('lab_4_1_ann.zip', 'lab_4_1_ben.zip', 'lab_4_2_cy.zip'),
  );
  expect((await read([folder])).list).toHaveLength(3);
});

test('listed paths get the shortest names that differ, whatever their order', async () => {
  const names = ['one/lab.zip', 'two/lab.zip', 'two/ann.zip', 'two/ann.tar', 'two/ben.zip'];
  const folder = make.folder('class', named(...names));
  const paths = names.map((name) => join(folder, name));
  const download = await make.zip('download.zip', named('Z_1_assignsubmission_file/lab.zip'));
  const { people } = await read([...paths, download, paths[0]!]);
  expect(people.map(({ name }) => name)).toEqual([
    'ann.tar',
    'ann.zip',
    'ben',
    'one/lab',
    'two/lab',
    'Z',
  ]);
  expect((await read([download, ...paths.toReversed()])).people).toEqual(people);
});

test("staff's links are followed, and a student's link to another's zip is not", async () => {
  const folder = make.folder('class', named('ann.zip', 'ben/essay.pdf', 'out/adjustments.csv'));
  symlinkSync(join(folder, 'ann.zip'), join(folder, 'ben/lab.zip'));
  symlinkSync(make.file('elsewhere.zip', 'zip'), join(folder, 'cy.zip'));
  expect((await read([folder], 'auto', join(folder, 'out'))).list).toEqual([
    ['ann', 'ann', 'ann.zip'],
    ['ben', 'ben', 'essay.pdf'],
    ['cy', 'cy', 'cy.zip'],
  ]);
});

test('what cannot be a class is named', async () => {
  await expect(read([make.fresh('absent')])).rejects.toThrow(/no file or folder named .*absent/);
  await expect(read([make.file('a.zip', 'text')], 'class')).rejects.toThrow(
    /cannot be read as a class/,
  );
  await expect(read([make.folder('a', named('notes.txt'))], 'class')).rejects.toThrow(
    /no submissions/,
  );
});

test('folder names are safe, and differ even where case and accents do not count', () => {
  const names = [
    'ann',
    'Ann',
    'Änn',
    '..',
    'a/../b',
    'con',
    '学生',
    '生徒',
    '-rf',
    'x'.repeat(300),
    'ann_1',
  ];
  const folders = names.map((name) => folderName({ id: name, name, lms: null }));
  folders.push(folderName({ id: '1', name: 'Ann', lms: 'moodle' }));
  for (const folder of folders) expect(folder).toMatch(/^(?!con$)[a-z0-9][a-z0-9_-]{0,63}$/);
  expect(new Set(folders).size).toBe(folders.length);
});
