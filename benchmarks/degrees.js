// Counts by degrees: what a user waits for in the browser, and the time and memory at the limits.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { root } from '../scripts/lib/run.js';
import { buildBaseline } from './lib/baseline.js';
import { duration } from './lib/markdown.js';
import { targetRow, targetTable } from './lib/targets.js';
import { measureInTurns } from './lib/timing.js';

/** The most different sublists that a planar passport of this size can have, or nearly. */
const RAGGED_30 = '6 5 4 3 2^3 1^6 | 7 5 4 3^2 2^2 1^4 | 8 6 5 4 3 2 1^2';
const RAGGED_50 = '8 7 6 5 4 3^2 2^3 1^8 | 8 7 6 5 4 3^2 2^3 1^8 | 8 7 6 5 4 3^3 2^3 1^5';

const PASSPORTS_OF_30 = [
  '9 5 3^3 2 1^5 | 6^2 4 3 2^4 1^3 | 17 11 1^2',
  '29 1 | 29 1 | 16 12 1^2',
  '3^10 | 2^15 | *',
  '5^6 | 3^10 | 10^2 5^2',
];

const AT_THE_LIMITS = [
  ['--passport', '3^18 | 2^27 | 54'],
  ['--passport', '3^20 | 2^30 | 10^6'],
  ['--maps', '--edges', '1..30', '--vertex-degrees', '3'],
  ['--darts', '1..60', '--vertex-degrees', '1,3', '--hyperedge-degrees', '1,2'],
  ['--darts', '1..14', '--by-degrees'],
  ['--darts', '20', '--vertices', '6', '--hyperedges', '6', '--faces', '6', '--by-degrees'],
  ['--darts', '1..60', '--vertex-degrees', '1,3'],
  ['--passport', RAGGED_50],
];

/** The passports of the tests that have 30 darts or more. */
function referencePassports() {
  const file = join(root, 'tests', 'data', 'passport-counts.json');
  const lists = JSON.parse(readFileSync(file, 'utf8')).map(({ degrees }) => degrees);
  const large = lists.filter(([vertices]) => vertices.reduce((a, b) => a + b) >= 30);
  return large.map((degrees) => degrees.map((list) => list.join(' ')).join(' | '));
}

/** One run of a sensed count, by GNU time. */
function timeAndMemory(cli, args) {
  const command = ['-f', '%U %S %M', cli, 'count', '--kind', 'sensed', ...args];
  const stdio = ['ignore', 'ignore', 'pipe'];
  const { status, stderr } = spawnSync('time', command, { encoding: 'utf8', stdio });
  if (status !== 0) throw new Error(`count ${args.join(' ')} under GNU time failed: ${stderr}`);
  const [user, system, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return [duration(user + system), `${Math.round(kilobytes / 1024)} MB`];
}

function firstCountSeconds(wasm, passport) {
  const table = {
    family: 'hypermaps',
    kind: 'sensed',
    sizes: { from: 30, to: 30 },
    totals: false,
    format: 'csv',
  };
  const start = performance.now();
  wasm.degreeCount({ table, degrees: { passport } });
  return (performance.now() - start) / 1000;
}

export default async function degrees({ cli, browser, measure, cpuSeconds }) {
  const baseline = buildBaseline();
  const { b, slowest, ragged } = await measureInTurns(3, {
    b: () => cpuSeconds(baseline, ['64']),
    ragged: () => browser.explore(firstCountSeconds, RAGGED_30),
    slowest: PASSPORTS_OF_30.map((passport) => () => browser.explore(firstCountSeconds, passport)),
  });
  let reference = 0;
  for (const passport of referencePassports()) {
    const args = ['count', '--kind', 'sensed', '--passport', passport];
    reference += await measure(5, () => cpuSeconds(cli, args));
  }
  const inBrowser = (work, seconds) => {
    const measured = `${duration(seconds)} = B/${(b / seconds).toPrecision(3)}`;
    return targetRow(work, 'B/50', measured, seconds <= b / 50);
  };
  const targets = targetTable('Counts by degrees', [
    inBrowser('Slowest of four ordinary passports of 30 darts, browser', slowest),
    inBrowser('One of the dearest passports of 30 darts, browser', ragged),
    ['The tests’ passports of 30 to 50 darts, CPU time in all', '', duration(reference), ''],
  ]);

  const written = (args) => `\`${args.join(' ')}\``;
  const limits = {
    title: 'Sensed counts by degrees, on the command line',
    columns: ['Arguments', 'CPU time', 'Peak memory'],
    rows: AT_THE_LIMITS.map((args) => [written(args), ...timeAndMemory(cli, args)]),
  };
  return [targets, limits];
}
