// The surface view: the wait for its picture on the Inspect page, and the command line's CPU time.
import { samples } from './lib/samples.js';
import { median, medianAndSlowest } from './lib/timing.js';

const SAMPLES = 7;
/** Genus and darts. */
const CASES = [
  [0, 20],
  [1, 10],
  [2, 12],
  [3, 16],
  [4, 20],
  [4, 30],
];

/** Runs in the page. From a change of link until the darts are on show. */
async function wait(hash) {
  const start = performance.now();
  location.hash = hash;
  while (!document.querySelector('.surface [data-dart]')) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return (performance.now() - start) / 1000;
}

export default async function surface({ cli, browser, cpuSeconds }) {
  const rows = [];
  for (const [genus, darts] of CASES) {
    const waits = [];
    const runs = [];
    for (const { R, L } of samples(cli, darts, [genus], SAMPLES)) {
      const route = `#/inspect?R=${R}&L=${L}`;
      waits.push(
        await browser.onSite(route, (page) => page.evaluate(wait, `${route}&view=surface`)),
      );
      runs.push(cpuSeconds(cli, ['draw', JSON.stringify({ R, L }), '--view', 'surface']));
    }
    rows.push([genus, darts, ...medianAndSlowest(waits, 2), median(runs).toFixed(2)]);
  }
  return [
    {
      title: `The surface view of ${SAMPLES} uniform samples: from the switch to the picture on a new page, and \`draw\``,
      columns: [
        'Genus',
        'Darts',
        'Page, median s',
        'Page, slowest s',
        'Command line, median CPU s',
      ],
      rows,
    },
  ];
}
