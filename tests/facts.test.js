// The package's `inspect` against the command line's.
import { expect, test } from 'vitest';

import { inspect } from '../package/dist/index.js';
import { hypermaps } from './support/command.js';

const camelCase = (name) => name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());

/** The command line's JSON, in the package's names and types. */
function commandFacts(text) {
  const fields = Object.entries(JSON.parse(hypermaps(`inspect ${text} --format json`)));
  const facts = Object.fromEntries(
    fields.map(([name, value]) => [camelCase(name), value ?? undefined]),
  );
  return { ...facts, monodromyOrder: facts.monodromyOrder && BigInt(facts.monodromyOrder) };
}

const LEAVES = Array.from({ length: 198 }, (_, place) => place + 4);

test.each([
  ['a sphere with a symmetric group', '(a,b,c),(a,b)', { monodromyName: 'S3' }],
  ['the hexagonal torus', '(1,2,3),(1,2,3)', { jInvariant: { re: 0, im: 0 } }],
  [
    'the square torus, which is a map',
    '(1,2,3,4),(1,3)(2,4)',
    { ordinaryMap: true, modulus: { re: 0, im: 1 }, jInvariant: { re: 1728, im: 0 } },
  ],
  ['a chiral torus', '(1,2,3,4,5,6,7),(1,2,4)(3,5)', { genus: 1, reflexible: false }],
  ['genus 2', '(1,2,3,4,5),(1,2,3,4,5)', { genus: 2, modulus: undefined }],
  [
    'a torus past the limit of the modulus',
    `(1,2,3,${LEAVES.join()}),(1,2,3)`,
    { modulus: undefined, notes: expect.arrayContaining([expect.stringMatching(/modulus.*200/)]) },
  ],
])('both give the same facts of %s', async (_, text, known) => {
  const inspection = await inspect(text);
  expect(inspection).toMatchObject(known);
  const { notes, warnings, alternatives } = inspection;
  expect(inspection).toStrictEqual({ ...commandFacts(text), notes, warnings, alternatives });
});
