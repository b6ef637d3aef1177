// Each target of the counter, against the direct recurrence in C++ measured in the same run.
import { buildBaseline } from './lib/baseline.js';
import { engineSeconds, peakMegabytes, table, tableSeconds } from './lib/engine.js';
import { duration } from './lib/markdown.js';
import { paintSeconds } from './lib/page.js';
import { memoryRow, targetRow as row, targetTable } from './lib/targets.js';
import { measureInTurns } from './lib/timing.js';

const ROUNDS = 9;

/** The plane has the most cells, and the genera near a sixth of the darts take the most work. */
function hardestGrids(darts) {
  const genera = [0, Math.round(darts / 6)];
  return ['rooted', 'sensed'].flatMap((kind) => genera.map((genus) => ({ kind, genus, darts })));
}

/** Every grid of maps takes the same evaluation. The plane has the most cells, and a middle genus more primes. */
function hardestMapGrids(edges) {
  const genera = [0, Math.round(edges / 3)];
  return ['rooted', 'sensed'].flatMap((kind) =>
    genera.map((genus) => ({ family: 'maps', kind, genus, edges })),
  );
}

export default async function counting({ cli, browser, cpuSeconds }) {
  const direct = buildBaseline();
  const tables = (requests, cores) => () => tableSeconds(browser, requests, cores);
  const totals = (kind) => () => engineSeconds(browser, 'countTotals', [table(300, { kind })]);
  const maps = (kind) => () =>
    cpuSeconds(cli, ['count', '--maps', '--edges', '1..100', '--kind', kind]);
  const paints = (grids) => grids.map((grid) => () => paintSeconds(browser, grid));
  const sensed = table(64, { kind: 'sensed' });

  const times = await measureInTurns(ROUNDS, {
    baseline: () => cpuSeconds(direct, ['64']),
    rooted: tables([table(64)]),
    sensed: tables([sensed]),
    both: tables([table(64), sensed]),
    smallGrids: paints(hardestGrids(30)),
    baselineCsv: () => cpuSeconds(direct, ['64', '--csv']),
    command: () => cpuSeconds(cli, ['count', '--darts', '1..64']),
    alone: tables([table(100)]),
    together: tables([table(100)], 2),
    largeGrids: paints(hardestGrids(100)),
    rootedTotals: totals('rooted'),
    sensedTotals: totals('sensed'),
    rootedMaps: maps('rooted'),
    sensedMaps: maps('sensed'),
    mapGrids: paints(hardestMapGrids(100)),
  });
  const memory = await peakMegabytes(browser, table(100));

  const { baseline, baselineCsv } = times;
  const share = (work, divisor, seconds) => {
    const measured = `${duration(seconds)} = B/${Number((baseline / seconds).toPrecision(3))}`;
    return row(work, `B/${divisor}`, measured, seconds <= baseline / divisor);
  };
  const ratio = (work, target, slow, fast) => {
    const measured = `${duration(fast)}, ${(slow / fast).toPrecision(3)} times as fast`;
    return row(work, `${target} times as fast`, measured, slow / fast >= target);
  };
  const results = [
    ['B: `direct 64`, CPU time', '', duration(baseline), ''],
    ['`direct 64 --csv`, CPU time', '', duration(baselineCsv), ''],
    ratio('`hypermaps count --darts 1..64`, CPU time', 20, baselineCsv, times.command),
    share('Rooted table to 64 darts, one worker', 30, times.rooted),
    share('Sensed table to 64 darts, which counts the rooted one too', 20, times.sensed),
    share('Both tables, one after the other', 20, times.both),
    share('Rooted table to 100 darts, one worker', 2, times.alone),
    memoryRow('Its peak memory', memory),
    ratio('The same on two workers', 1.6, times.alone, times.together),
    share('Slowest grid of 100 darts, request to paint', 4, times.largeGrids),
    share('Slowest grid of 30 darts, request to paint', 100, times.smallGrids),
    share('Rooted totals to 300 darts, one worker', 4, times.rootedTotals),
    share('Sensed totals to 300 darts, one worker', 4, times.sensedTotals),
    share('`hypermaps count --maps --edges 1..100`, CPU time', 10, times.rootedMaps),
    share('The same for sensed maps', 10, times.sensedMaps),
    share('Slowest grid of 100 edges, request to paint', 5, times.mapGrids),
  ];
  return [targetTable('Rooted and sensed counts', results)];
}
