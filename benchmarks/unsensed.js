// Unsensed counts, against the same formulas in plain C++ measured in the same run.
import { buildBaseline } from './lib/baseline.js';
import { engineSeconds, peakMegabytes, table } from './lib/engine.js';
import { duration } from './lib/markdown.js';
import { memoryRow, targetRow, targetTable } from './lib/targets.js';
import { measureInTurns } from './lib/timing.js';

const kind = 'unsensed';

export default async function unsensed({ cli, browser, measure, cpuSeconds }) {
  const program = buildBaseline('unsensed', ['-O3', '-march=native']);
  const command = (runs, options, variables = []) =>
    measure(runs, () =>
      cpuSeconds('env', [...variables, cli, 'count', '--kind', kind, ...options.split(' ')]),
    );
  const grid = (genus, size) =>
    engineSeconds(browser, 'countGrid', [{ family: 'hypermaps', kind, genus, size }]);
  const figure = (work, seconds) => [work, '', duration(seconds), ''];
  const share = (work, divisor, whole, seconds) => {
    const measured = `${duration(seconds)} = 1/${(whole / seconds).toPrecision(3)}`;
    return targetRow(work, `1/${divisor} of the C++`, measured, seconds <= whole / divisor);
  };

  const { to40, ours, alone, to30, slowestGrid } = await measureInTurns(7, {
    to40: () => cpuSeconds(program, ['hypermaps', '40']),
    ours: () => command(3, '--darts 1..40'),
    alone: () => command(3, '--darts 1..40', ['RAYON_NUM_THREADS=1']),
    to30: () => cpuSeconds(program, ['hypermaps', '30']),
    slowestGrid: [0, 3, 5, 10, 14].map((genus) => () => grid(genus, 30)),
  });
  const memory = await peakMegabytes(browser, table(60, { kind }));
  const rows = [
    figure('`unsensed hypermaps 40` in C++, CPU time', to40),
    share('`hypermaps count`, every grid to 40 darts, CPU time', 10, to40, ours),
    share('The same on one thread, as the C++ runs', 10, to40, alone),
    figure('`unsensed hypermaps 30` in C++, CPU time', to30),
    share('Slowest of five grids of 30 darts, one worker', 3, to30, slowestGrid),
    figure('The grid of genus 10 with 60 darts, one worker', await grid(10, 60)),
    memoryRow('Peak memory of the table to 60 darts', memory),
    figure(
      '`hypermaps count`, every grid to 60 darts, CPU time',
      await command(1, '--darts 1..60'),
    ),
    figure('The same for totals to 100 darts', await command(1, '--darts 1..100 --totals')),
    figure('The same for maps to 60 edges', await command(1, '--maps --edges 1..60')),
  ];
  return [targetTable('Unsensed counts', rows)];
}
