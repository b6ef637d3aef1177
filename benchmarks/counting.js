// Each target of the counter, against the direct recurrence in C++ measured in the same run.
import { buildBaseline } from './lib/baseline.js';
import { engineSeconds, peakMegabytes, table, tableSeconds } from './lib/engine.js';
import { duration } from './lib/markdown.js';
import { paintSeconds } from './lib/page.js';
import { targetRow as row, targetTable } from './lib/targets.js';

/** The plane has the most cells, and the genera near a sixth of the darts take the most work. */
function hardestGrids(darts) {
  const genera = [0, Math.round(darts / 6)];
  return ['rooted', 'sensed'].flatMap((kind) => genera.map((genus) => ({ kind, genus, darts })));
}

export default async function counting({ cli, browser, measure, cpuSeconds }) {
  const direct = buildBaseline();
  const baseline = await measure(5, () => cpuSeconds(direct, ['64']));
  const baselineCsv = await measure(3, () => cpuSeconds(direct, ['64', '--csv']));

  const share = (work, divisor, seconds) => {
    const measured = `${duration(seconds)} = B/${Number((baseline / seconds).toPrecision(3))}`;
    return row(work, `B/${divisor}`, measured, seconds <= baseline / divisor);
  };
  const ratio = (work, target, slow, fast) => {
    const measured = `${duration(fast)}, ${(slow / fast).toPrecision(3)} times as fast`;
    return row(work, `${target} times as fast`, measured, slow / fast >= target);
  };
  const wholeTable = (requests, cores) => measure(5, () => tableSeconds(browser, requests, cores));
  const slowestPaint = async (darts) => {
    const times = [];
    for (const grid of hardestGrids(darts)) {
      times.push(await measure(3, () => paintSeconds(browser, grid)));
    }
    return Math.max(...times);
  };
  const totals = (kind) =>
    measure(3, () => engineSeconds(browser, 'countTotals', [table(300, { kind })]));

  const alone = await wholeTable([table(100)]);
  const together = await wholeTable([table(100)], 2);
  const memory = await peakMegabytes(browser, table(100));
  const command = await measure(5, () => cpuSeconds(cli, ['count', '--darts', '1..64']));
  const sensed = table(64, { kind: 'sensed' });

  const results = [
    ['B: `direct 64`, CPU time', '', duration(baseline), ''],
    ['`direct 64 --csv`, CPU time', '', duration(baselineCsv), ''],
    ratio('`hypermaps count --darts 1..64`, CPU time', 20, baselineCsv, command),
    share('Rooted table to 64 darts, one worker', 30, await wholeTable([table(64)])),
    share(
      'Sensed table to 64 darts, which counts the rooted one too',
      20,
      await wholeTable([sensed]),
    ),
    share('Both tables, one after the other', 20, await wholeTable([table(64), sensed])),
    share('Rooted table to 100 darts, one worker', 2, alone),
    memory && row('Its peak memory', '300 MB', `${Math.round(memory)} MB`, memory <= 300),
    ratio('The same on two workers', 1.6, alone, together),
    share('Slowest grid of 100 darts, request to paint', 4, await slowestPaint(100)),
    share('Slowest grid of 30 darts, request to paint', 100, await slowestPaint(30)),
    share('Rooted totals to 300 darts, one worker', 4, await totals('rooted')),
    share('Sensed totals to 300 darts, one worker', 4, await totals('sensed')),
  ];
  return [targetTable('Rooted and sensed counts', results)];
}
