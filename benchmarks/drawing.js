// Pictures in the browser, through the call that every page makes, on seeded uniform samples.
import { execFileSync } from 'node:child_process';

import { samples } from './lib/samples.js';
import { medianAndSlowest } from './lib/timing.js';

/** For each hypermap, the milliseconds for its picture and the least distance between two nodes. */
function drawAll(wasm, { hypermaps, style }) {
  return hypermaps.map((hypermap) => {
    const start = performance.now();
    const { text } = wasm.drawPicture({
      subject: { hypermap },
      options: { style },
      format: 'page',
    });
    const ms = performance.now() - start;
    const circles = text.matchAll(/data-node=.*? cx="(.*?)" cy="(.*?)"/g);
    const nodes = [...circles].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
    let closest = Infinity;
    for (const [place, a] of nodes.entries()) {
      for (const b of nodes.slice(0, place)) {
        closest = Math.min(closest, Math.hypot(a.x - b.x, a.y - b.y));
      }
    }
    return { ms, closest };
  });
}

export default async function drawing({ cli, explore }) {
  const klein = execFileSync(cli, ['inspect', '--example', 'klein-quartic', '--format', 'json']);
  const small = samples(cli, 12, [0, 1, 2, 3], 25);
  const large = samples(cli, 30, [0, 1, 2, 3], 10);
  const rows = [];
  for (const [label, style, subjects] of [
    ['12 darts, genus 0 to 3', 'bipartite', small],
    ['12 darts, genus 0 to 3', 'regions', small],
    ['30 darts, genus 0 to 3', 'bipartite', large],
    ['The Klein quartic, 168 darts', 'bipartite', [JSON.parse(klein)]],
  ]) {
    const hypermaps = subjects.map(({ R, L }) => ({ R, L }));
    const results = await explore(drawAll, { hypermaps, style });
    const times = results.map(({ ms }) => ms);
    const closest = Math.min(...results.map(({ closest }) => closest));
    rows.push([label, style, times.length, ...medianAndSlowest(times), closest.toFixed(0)]);
  }
  return [
    {
      title: 'Pictures in the browser: layout, check, labels and SVG',
      columns: [
        'Hypermaps',
        'Style',
        'Pictures',
        'Median, ms',
        'Slowest, ms',
        'Closest two nodes, px of 600',
      ],
      rows,
    },
  ];
}
