import { describe, expect, test } from 'vitest';
import { checkLog, decodeText, parseWorkload, printable } from '../src/index.ts';
import { fixture } from './fixture.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16LE with a mark': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'a legacy code page': (text) => Buffer.from(text.replaceAll(' ', '\xa0'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CRLF through a second terminal': (text) => text.replaceAll('\n', '\r\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'terminal escapes': (text) =>
    `\x1bc\x1b[?7l\x1b[2J\x1b]0;tab 1\x07\x1b(B${text.replace(/\d/g, '\x1b[1;32m$&\x1b[0m')}`,
  script: (text) =>
    `Script started on 2019-03-04 10:00:00+00:00 [TERM="xterm"]\n${text}\nScript done on 2019-03-04 10:01:00+00:00 [COMMAND_EXIT_CODE="0"]\n`,
  backspaces: (text) => text.replace(/\d/g, '9\b \b$&'),
  tabs: (text) => text.replaceAll(' ', '\t'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'no last newline': (text) => text.trimEnd(),
  'dashes from a word processor': (text) => text.replaceAll(' - ', ' \u2013 '),
};

describe.each(Object.entries(SAVED))('%s', (_, save) => {
  const reopened = (text) => decodeText(Buffer.from(save(text)));

  test.each(['negative-wait', 'queue-splits-lines', 'woven-children'])('%s', (name) => {
    const [log, input] = [fixture(`${name}.log`), fixture(`${name}.input.txt`)];
    const workload = parseWorkload(input);
    expect(parseWorkload(reopened(input))).toEqual(workload);
    expect(checkLog(reopened(log), workload)).toEqual(checkLog(log, workload));
  });
});

test('accents survive in UTF-8 and in the Western code page', () => {
  expect(decodeText(Buffer.from('café'))).toBe('café');
  expect(decodeText(Buffer.from('café', 'latin1'))).toBe('café');
});

test('printable drops escapes, spells out other controls, and keeps lines and tabs', () => {
  expect(printable('\x1b[31mé\x1b]0;title\x07\tb\r\nc\r\x07\x9b\u202e\x1b')).toBe(
    'é\tb\nc\\x0d\\x07\\x9b\\u202e\\x1b',
  );
});
