// How the cost grows with the darts and the genus.
import { engineSeconds, table } from './lib/engine.js';
import { duration } from './lib/markdown.js';

const KINDS = ['rooted', 'sensed'];

export default async function growth({ cli, browser, measure, cpuSeconds }) {
  const inBrowser = async (call, request) => {
    const times = [];
    for (const kind of KINDS)
      times.push(await measure(3, () => engineSeconds(browser, call, [{ ...request, kind }])));
    return times.map(duration);
  };

  const tables = [];
  for (const darts of [40, 60, 80, 100]) {
    const native = (kind) => cpuSeconds(cli, ['count', '--darts', `1..${darts}`, '--kind', kind]);
    const times = await inBrowser('downloadTable', table(darts));
    tables.push([darts, ...times, ...KINDS.map(native).map(duration)]);
  }

  const views = [];
  for (const genus of [0, 3, 17, 35, 45]) {
    const times = await inBrowser('countGrid', { family: 'hypermaps', genus, size: 100 });
    views.push([`The grid of genus ${genus} with 100 darts`, ...times]);
  }
  const far = table(5000, { totals: true, genera: { from: 10, to: 10 } });
  views.push(['Totals of genus 10 to 5,000 darts', ...(await inBrowser('countTotals', far))]);

  return [
    {
      title: 'Whole tables as stored CSV files',
      columns: [
        'Darts',
        'Rooted, one worker',
        'Sensed, one worker',
        'Rooted, native CPU',
        'Sensed, native CPU',
      ],
      rows: tables,
    },
    { title: 'One view, on one worker', columns: ['View', 'Rooted', 'Sensed'], rows: views },
  ];
}
