import { spawnSync } from 'node:child_process';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)];
}

export function medianAndSlowest(times, decimals = 0) {
  return [median(times), Math.max(...times)].map((time) => time.toFixed(decimals));
}

/** The median of `runs` results of `once`. */
export async function measure(runs, once) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await once());
  return median(results);
}

/**
 * The median of each piece of work. Every round runs them all, so that a drift in the machine's speed meets them
 * alike. A list of pieces gives the slowest of its medians.
 */
export async function measureInTurns(rounds, works) {
  const pieces = Object.values(works).flat();
  const results = new Map(pieces.map((once) => [once, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [once, values] of results) values.push(await once());
  }
  const medians = {};
  for (const [name, work] of Object.entries(works)) {
    const own = Array.isArray(work) ? work : [work];
    medians[name] = Math.max(...own.map((once) => median(results.get(once))));
  }
  return medians;
}

/** The user and system time of one run of a command, on all its threads. Its output is discarded. */
export function cpuSeconds(command, args, input = '') {
  // The last line of the shell's `times` is that of its children.
  const script = '"$@" > /dev/null && times';
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, 'bash', command, ...args], {
    input,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed: ${stderr}`);
  const [user, system] = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds));
  return user + system;
}
