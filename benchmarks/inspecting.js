// How `inspect` grows, on hypermaps that look alike from most darts. Near-linear is a ratio of at most 20.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { root } from '../scripts/lib/run.js';
import { duration } from './lib/markdown.js';

/** R is one long cycle, and each family gives L(x) on n darts. */
const FAMILIES = {
  'Two copies of one cycle': (x, n) => (x + 1) % n,
  'A cycle and a transposition': (x) => (x < 2 ? 1 - x : x),
  'A wreath product': (x) => (x === 0 || x === 2 ? 2 - x : x),
  'A dihedral group': (x, n) => (n - x) % n,
  'A period of ten darts, with one flaw': (x) => (x >= 10 && x % 10 < 2 ? x ^ 1 : x),
};

/** The file of a family's hypermap on `n` darts, which are renumbered by `shift`. */
function file(family, n, shift) {
  const images = (permutation) =>
    Array.from({ length: n }, (_, dart) => {
      const image = permutation((dart + shift) % n, n);
      return ((image + n - shift) % n) + 1;
    });
  const path = join(root, 'target', 'baseline', `hypermap-${shift}.json`);
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(path, JSON.stringify({ R: images((x) => (x + 1) % n), L: images(family) }));
  return path;
}

export default async function inspecting({ cli, measure, cpuSeconds }) {
  const rows = [];
  for (const [name, family] of Object.entries(FAMILIES)) {
    const cells = [];
    for (const compared of [false, true]) {
      const time = (n) => {
        const args = [file(family, n, 0)];
        if (compared) args.push('--compare', file(family, n, 7));
        return measure(5, () => cpuSeconds(cli, ['inspect', ...args]));
      };
      const small = await time(2000);
      const large = await time(20_000);
      cells.push(`${duration(small)}, ${duration(large)}`, (large / small).toFixed(1));
    }
    rows.push([name, ...cells]);
  }
  const columns = ['Hypermap', 'All facts', 'Ratio', '`--compare`', 'Ratio'];
  return [{ title: 'Inspecting 2,000 and 20,000 darts, CPU time', columns, rows }];
}
