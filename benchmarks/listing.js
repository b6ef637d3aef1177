// Listing and sampling in the browser, through the calls that the Gallery makes.
import { medianAndSlowest } from './lib/timing.js';

/** The classes of one size, and the milliseconds for a jump to the last, which generates them all. */
function generateAll(wasm, selection) {
  let length;
  do length = wasm.galleryLength({ selection });
  while (!length.ended);
  const start = performance.now();
  wasm.galleryItems({ source: { selection }, position: length.found, count: 1 });
  return { classes: Number(length.found), ms: performance.now() - start };
}

/** The milliseconds for the first page of every cell of one size, in each kind. */
function firstPages(wasm, { family, size, step }) {
  const choices = (selection) => {
    const [genera, vertices, hyperedges] = wasm.galleryOutline({ selection }).choices;
    return { genera, vertices, hyperedges };
  };
  const spread = (values) => values.filter((_, place) => place % step === 0);
  const times = [];
  for (const kind of ['rooted', 'sensed', 'unsensed']) {
    const all = { family, kind, size };
    for (const genus of spread(choices(all).genera)) {
      for (const vertices of spread(choices({ ...all, genus }).vertices)) {
        for (const hyperedges of spread(choices({ ...all, genus, vertices }).hyperedges)) {
          const source = { selection: { ...all, genus, vertices, hyperedges } };
          const start = performance.now();
          wasm.galleryItems({ source, position: '1', count: 24 });
          times.push(performance.now() - start);
        }
      }
    }
  }
  return times;
}

/** The milliseconds for a first request, and for the same request again. */
function twice(wasm, request) {
  const once = () => {
    const start = performance.now();
    wasm.galleryItems(request);
    return performance.now() - start;
  };
  return [once(), once()];
}

const whole = (number) => Math.round(number).toLocaleString('en');

export default async function listing({ cli, explore, cpuSeconds }) {
  const generated = [];
  for (const kind of ['sensed', 'unsensed']) {
    const { classes, ms } = await explore(generateAll, { family: 'hypermaps', kind, size: 10 });
    const native = cpuSeconds(cli, ['list', '--darts', '10', '--kind', kind]);
    const perSecond = whole((1000 * classes) / ms);
    generated.push([kind, whole(classes), (ms / 1000).toFixed(1), perSecond, native.toFixed(1)]);
  }

  const pages = [];
  for (const [label, family, size, step] of [
    ['Every cell of 14 darts', 'hypermaps', 14, 1],
    ['Every cell of 14 edges', 'maps', 14, 1],
    ['A lattice of cells of 100 darts', 'hypermaps', 100, 16],
  ]) {
    const times = await explore(firstPages, { family, size, step });
    pages.push([label, times.length, ...medianAndSlowest(times, 1)]);
  }

  const requests = [];
  const of = (kind, size, genus) => ({ selection: { family: 'hypermaps', kind, size, genus } });
  for (const [label, request] of [
    [
      'Rooted, genus 3, 20 darts: position 10^18',
      { source: of('rooted', 20, 3), position: String(10n ** 18n) },
    ],
    ['Sensed, genus 3, 20 darts: 24 samples', { source: of('sensed', 20, 3), seed: '1' }],
    ['Rooted, genus 3, 30 darts: 24 samples', { source: of('rooted', 30, 3), seed: '1' }],
    [
      'Sensed, 3^8, 2^12, 18 2 1^4',
      { source: { ...of('sensed', 1), passport: '3^8|2^12|18 2 1^4' } },
    ],
  ]) {
    const times = await explore(twice, { position: '1', count: 24, ...request });
    requests.push([label, ...times.map(whole)]);
  }

  return [
    {
      title: 'Generating every class of 10 darts',
      columns: [
        'Kind',
        'Classes',
        'Browser, s',
        'Classes per second',
        '`list`, with output, CPU s',
      ],
      rows: generated,
    },
    {
      title: 'The first 24 hypermaps of a cell, in each of the three kinds',
      columns: ['Cells', 'Lists', 'Median, ms', 'Worst, ms'],
      rows: pages,
    },
    {
      title: 'Jumping, sampling and passports in the browser',
      columns: ['Request', 'First time, ms', 'Again, ms'],
      rows: requests,
    },
  ];
}
