import { expect, test } from 'vitest';

import { readProgressFile } from './progressFile';

const SAVED = '{"version":1,"lessons":["darts"],"solved":["genus/easy/1/3"]}';

const read = (content) => readProgressFile(new Blob([content]));

test('a file of version 1 opens, in each encoding that an editor may have given it', async () => {
  const marked = `\ufeff${SAVED}\r\n`;
  const wide = () => Buffer.from(marked, 'utf16le');
  for (const content of [SAVED, marked, wide(), wide().swap16()]) {
    expect(await read(content)).toEqual({ lessons: ['darts'], solved: ['genus/easy/1/3'] });
  }
});

test('any other file is refused with its reason', async () => {
  const others = [
    '',
    'null',
    '[]',
    SAVED.slice(0, -9),
    SAVED.replace('"darts"', '3'),
    '{"version":1}',
  ];
  for (const content of others) expect((await read(content)).problem).toMatch(/not saved progress/);
  expect((await read('{"version":2}')).problem).toMatch(/later version/);
  expect((await read(SAVED.padEnd(1_000_001))).problem).toMatch(/too large/);
});
