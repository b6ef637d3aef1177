import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { fail, output, root } from '../../scripts/lib/run.js';

export function baselineFile(name) {
  return join(root, 'benchmarks', 'baseline', name);
}

/** Compiles the direct recurrence in C++, and returns the path of the program. */
export function buildBaseline() {
  const program = join(root, 'target', 'baseline', 'direct');
  mkdirSync(dirname(program), { recursive: true });
  const args = ['-O2', baselineFile('direct.cpp'), '-lgmpxx', '-lgmp', '-o', program];
  if (output('g++', args) === undefined) {
    fail('the baseline needs g++ and GMP: apt install g++ libgmp-dev, or brew install gmp.');
  }
  return program;
}
