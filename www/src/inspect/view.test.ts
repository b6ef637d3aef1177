import fc from 'fast-check';
import { expect, test } from 'vitest';

import { textForLink } from './longTexts';
import { FIRST_EXAMPLE, readView } from './view';

const read = (query: string) => readView(new URLSearchParams(query));
const SEEDED = { seed: 2018, numRuns: 2000 };
const NAMES =
  'R L text reading example compare compare-reading view style outer root labels edit zoom turn camera window pick walk automorphism form digits factor formula-format'.split(
    ' ',
  );

test('a link with nothing in it opens an example', () => {
  expect(read('')).toMatchObject({
    source: { example: FIRST_EXAMPLE },
    labels: true,
    problems: [],
  });
});

test('R and L become a text for the reader', () => {
  expect(read('R=2,3,1&L=(1,2)&root=1')).toMatchObject({
    source: { lists: 'R = [2,3,1]\nL = (1,2)' },
    rooted: true,
    problems: [],
  });
});

test('a link leaves the colours to the text unless it names one', () => {
  const colours = ['', 'vertex-colour=black', 'vertex-colour=white'];
  expect(colours.map((query) => read(query).blackVertices)).toEqual([undefined, true, false]);
  expect(read('vertex-colour=red').problems).toHaveLength(1);
});

test('the view is flat unless the link or a tiling asks for another', () => {
  const shown = (query: string) => read(query).shown;
  expect(['', 'example=cube', 'example=klein-quartic&style=map'].map(shown)).toEqual([
    'flat',
    'flat',
    'flat',
  ]);
  expect(shown('example=klein-quartic&view=flat')).toBe('flat');
  expect(['view=true-shape', 'example=klein-quartic'].map(shown)).toEqual([
    'true-shape',
    'true-shape',
  ]);
  expect(read('view=round').problems).toEqual([expect.stringContaining('“round”')]);
});

test('what cannot be used is named', () => {
  const { source, problems } = read('text=(1,2),()&example=cube&style=oil&outer=x&paint=2');
  expect(source).toEqual({ text: '(1,2),()', reading: '' });
  expect(problems).toEqual(
    ['several hypermaps', '“oil”', '“x”', '“paint”'].map((words) => expect.stringContaining(words)),
  );
});

test('a very long text stays out of the link, and its loss is told', () => {
  const text = '(1,2)'.repeat(40_000);
  const name = textForLink(text);
  expect(name.length).toBeLessThan(50);
  expect(read(`text=${name}`).source).toEqual({ text, reading: '' });
  expect(read(`text=${name}-gone`).problems).toEqual([expect.stringContaining('too long')]);
});

test('any text comes back from its link', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const query = new URLSearchParams({ text: textForLink(text), compare: textForLink(text) });
      expect(read(query.toString())).toMatchObject({ source: { text }, second: { text } });
    }),
    SEEDED,
  );
});

test('any link gives a view that can be shown', () => {
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.bigInt().map(String),
    fc.double().map(String),
    fc.constantFrom('%', '%E0%A4', '1', '0', 'map', '2,3,1', '9'.repeat(400), '__proto__'),
  );
  const pair = fc.tuple(fc.oneof(fc.constantFrom(...NAMES), value), value);
  fc.assert(
    fc.property(fc.array(pair, { maxLength: 12 }), (pairs) => {
      const view = read(pairs.map((pair) => pair.join('=')).join('&'));
      expect(['bipartite', 'regions', 'medial', 'map']).toContain(view.style);
      expect(Number.isSafeInteger(view.outer ?? 1) && (view.outer ?? 1) >= 1).toBe(true);
      expect(Object.values(view.source).every((part) => typeof part === 'string')).toBe(true);
      expect(view.problems.join(' ').length).toBeLessThan(1000);
    }),
    SEEDED,
  );
});

test('each view has its own camera', () => {
  const camera = (view: string) => read(`zoom=2,300,300&turn=0,1,0,0&view=${view}`).camera;
  expect(['flat', 'surface', 'true-shape'].map(camera)).toEqual([
    [2, 300, 300],
    [0, 1, 0, 0],
    undefined,
  ]);
  expect(read('zoom=2,,300&pick=edge:1').problems).toHaveLength(2);
});
