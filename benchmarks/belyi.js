// Belyi functions on the command line: the CPU time from a hypermap to its JSON.
import { execFileSync } from 'node:child_process';

import { duration } from './lib/markdown.js';

/** Each stands for its first hypermap. The largest of 9 darts and genus 0, and of 7 darts and genus 1, are among them. */
const PASSPORTS = [
  '3 2 1 | 2^2 1^2 | 6',
  '4 2 1 | 3 2 1^2 | 6 1',
  '5 2 1 | 4 2 1^2 | 4 3 1',
  '6 2 1 | 5 2 1^2 | 4 3 1^2',
  '6 5 4 3 2 | 5 1^15 | 20',
  '6 1 | 5 2 | 4 2 1',
  '6 1 | 6 1 | 4 2 1',
];
const EXAMPLES = ['dodecahedron', 'mathieu-tree', 'fano-plane'];

export default async function belyi({ cli, measure, cpuSeconds }) {
  const printed = (...args) => execFileSync(cli, args, { encoding: 'utf8', stdio: 'pipe' });
  const first = (passport) =>
    printed('list', '--passport', passport, '--kind', 'sensed', '--count', '1');
  const subjects = [
    ...PASSPORTS.map((passport) => [`\`${passport}\``, [first(passport)]]),
    ...EXAMPLES.map((name) => [name, ['--example', name]]),
  ];
  const rows = [];
  for (const [label, subject] of subjects) {
    const args = ['belyi', ...subject, '--format', 'json'];
    const { genus, orbit } = JSON.parse(printed(...args));
    const times = [];
    for (const more of [[], ['--numeric'], ['--numeric', '--digits', '1000']]) {
      times.push(duration(await measure(3, () => cpuSeconds(cli, [...args, ...more]))));
    }
    rows.push([label, genus, orbit.length, ...times]);
  }
  return [
    {
      title: 'Belyi functions on the command line, CPU time',
      columns: ['Hypermap', 'Genus', 'Orbit', 'Exact', 'Numerical', 'Numerical, 1,000 digits'],
      rows,
    },
  ];
}
