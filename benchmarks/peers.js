// The same recurrence in other systems, where they are installed.
import { output } from '../scripts/lib/run.js';
import { baselineFile, buildBaseline } from './lib/baseline.js';
import { duration } from './lib/markdown.js';

const DARTS = '50';

export default async function peers({ cli, measure, cpuSeconds }) {
  const ifFound = (probe, ...command) =>
    output(command[0], probe) === undefined ? 'not installed' : duration(cpuSeconds(...command));
  const ours = await measure(5, () => cpuSeconds(cli, ['count', '--darts', `1..${DARTS}`]));
  const rows = [
    ['`hypermaps count`, CSV included', duration(ours)],
    ['C++ on GMP', duration(cpuSeconds(buildBaseline(), [DARTS]))],
    ['FLINT', ifFound(['-c', 'import flint'], 'python3', [baselineFile('flint_kz.py'), DARTS])],
    [
      'PARI/GP',
      ifFound(
        ['--version'],
        'gp',
        ['-q', '-s', '2G', baselineFile('kz.gp')],
        `print(kz(${DARTS}))`,
      ),
    ],
  ];
  return [{ title: `The rooted table to ${DARTS} darts`, columns: ['Program', 'CPU time'], rows }];
}
