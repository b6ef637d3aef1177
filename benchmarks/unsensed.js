// Unsensed counts, against the same formulas in plain C++ measured in the same run.
import { buildBaseline } from './lib/baseline.js';
import { engineSeconds, peakMegabytes, table } from './lib/engine.js';
import { duration } from './lib/markdown.js';
import { targetRow, targetTable } from './lib/targets.js';
import { median } from './lib/timing.js';

const kind = 'unsensed';

export default async function unsensed({ cli, browser, measure, cpuSeconds }) {
  const program = buildBaseline('unsensed', ['-O3', '-march=native']);
  const baseline = (runs, darts) => measure(runs, () => cpuSeconds(program, ['hypermaps', darts]));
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

  // In turns, so that both meet the same drift of the machine.
  const turns = [[], [], []];
  for (let turn = 0; turn < 7; turn++) {
    turns[0].push(await baseline(1, '40'));
    turns[1].push(await command(3, '--darts 1..40'));
    turns[2].push(await command(3, '--darts 1..40', ['RAYON_NUM_THREADS=1']));
  }
  const [to40, ours, alone] = turns.map(median);
  const grids = [];
  for (const genus of [0, 3, 5, 10, 14]) grids.push(await measure(3, () => grid(genus, 30)));
  const to30 = await baseline(5, '30');
  const memory = await peakMegabytes(browser, table(60, { kind }));
  const rows = [
    figure('`unsensed hypermaps 40` in C++, CPU time', to40),
    share('`hypermaps count`, every grid to 40 darts, CPU time', 10, to40, ours),
    share('The same on one thread, as the C++ runs', 10, to40, alone),
    figure('`unsensed hypermaps 30` in C++, CPU time', to30),
    share('Slowest of five grids of 30 darts, one worker', 3, to30, Math.max(...grids)),
    figure('The grid of genus 10 with 60 darts, one worker', await grid(10, 60)),
    memory &&
      targetRow(
        'Peak memory of the table to 60 darts',
        '300 MB',
        `${Math.round(memory)} MB`,
        memory <= 300,
      ),
    figure(
      '`hypermaps count`, every grid to 60 darts, CPU time',
      await command(1, '--darts 1..60'),
    ),
    figure('The same for totals to 100 darts', await command(1, '--darts 1..100 --totals')),
    figure('The same for maps to 60 edges', await command(1, '--maps --edges 1..60')),
  ];
  return [targetTable('Unsensed counts', rows)];
}
