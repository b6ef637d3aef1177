import { expect, test } from 'vitest';

import { splitWords } from './formulas';

const shown = (words: string) => splitWords(words).map(({ kind, text }) => `${kind}:${text}`);

test('formulas stand between dollar signs', () => {
  expect(shown('Let $g=1$.')).toEqual(['text:Let ', 'inline:g=1', 'text:.']);
  expect(shown('$$a\\$b$$')).toEqual(['display:a\\$b']);
});

test('prices, escaped signs and a lone sign are text', () => {
  expect(shown('$5 or $6')).toEqual(['text:$5 or $6']);
  expect(shown('\\$x\\$')).toEqual(['text:$', 'text:x', 'text:$']);
  expect(shown('one $ sign')).toEqual(['text:one $ sign']);
});

test('a formula that could run without end is text', () => {
  for (const words of ['$\\def\\a#1{#1#1}$', '$\\begin{alignedat}{999999999}a\\end{alignedat}$']) {
    expect(shown(words)).toEqual([`text:${words}`]);
  }
  expect(shown('$\\deg v \\left(x\\right)$')).toEqual(['inline:\\deg v \\left(x\\right)']);
});
