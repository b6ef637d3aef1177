// The same recurrence in other systems, where they are installed.
import { output } from '../scripts/lib/run.js';
import { baselineFile, buildBaseline } from './lib/baseline.js';
import { duration } from './lib/markdown.js';

const DARTS = '50';

export default async function peers({ cli, measure, cpuSeconds }) {
  /** The program counts as installed if it succeeds with the arguments `probe`. */
  function timeIfInstalled({ program, probe, args, input }) {
    if (output(program, probe) === undefined) return 'not installed';
    return duration(cpuSeconds(program, args, input));
  }
  const flint = {
    program: 'python3',
    probe: ['-c', 'import flint'],
    args: [baselineFile('flint_kz.py'), DARTS],
  };
  const pari = {
    program: 'gp',
    probe: ['--version'],
    args: ['-q', '-s', '2G', baselineFile('kz.gp')],
    input: `print(kz(${DARTS}))`,
  };

  const ours = await measure(5, () => cpuSeconds(cli, ['count', '--darts', `1..${DARTS}`]));
  const rows = [
    ['`hypermaps count`, CSV included', duration(ours)],
    ['C++ on GMP', duration(cpuSeconds(buildBaseline(), [DARTS]))],
    ['FLINT', timeIfInstalled(flint)],
    ['PARI/GP', timeIfInstalled(pari)],
  ];
  return [{ title: `The rooted table to ${DARTS} darts`, columns: ['Program', 'CPU time'], rows }];
}
