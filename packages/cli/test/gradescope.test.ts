import { extractArchiveEntry } from '@xv6-grade/grader';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from './cli.ts';

const { cli, at } = commandLine();

test("the zip carries the staff's choices, and is replaced only with --force", async () => {
  writeFileSync(at('course.yaml'), 'seed: placeholder\ndisabled: [queue]\n');
  const words = [
    'gradescope',
    '--config',
    'course.yaml',
    '--visibility',
    'hidden',
    '--minutes',
    '20',
  ];
  expect((await cli(words)).exitCode).toBe(0);
  const stored = async (name) => {
    await extractArchiveEntry(at('autograder.zip'), name, at(name));
    return JSON.parse(readFileSync(at(name), 'utf8'));
  };
  expect(await stored('config.json')).toMatchObject({ seed: 'placeholder', disabled: ['queue'] });
  expect(await stored('settings.json')).toMatchObject({ visibility: 'hidden', minutes: 20 });

  const first = readFileSync(at('autograder.zip'));
  expect((await cli(words)).stderr).toContain('--force');
  expect((await cli([...words, '--force'])).exitCode).toBe(0);
  expect(readFileSync(at('autograder.zip')).equals(first)).toBe(true);
});

test.each([
  [['--out', 'bad.zip', '--minutes', 'ten'], '--minutes takes a number'],
  [['--out', 'bad.zip', '--config', 'absent.yaml'], 'absent.yaml'],
  [['--out', 'bad'], 'must name a .zip'],
])('gradescope %j writes nothing and says why', async (words, message) => {
  const { exitCode, stderr } = await cli(['gradescope', ...words]);
  expect([exitCode, existsSync(at(words[1]))]).toEqual([2, false]);
  expect(stderr).toContain(message);
});
