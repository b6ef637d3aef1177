import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { fail, output, root } from '../../scripts/lib/run.js';

export function baselineFile(name) {
  return join(root, 'benchmarks', 'baseline', name);
}

/** Compiles a baseline in C++, and returns the path of the program. */
export function buildBaseline(name = 'direct', flags = ['-O2']) {
  const program = join(root, 'target', 'baseline', name);
  mkdirSync(dirname(program), { recursive: true });
  const args = [...flags, baselineFile(`${name}.cpp`), '-lgmpxx', '-lgmp', '-o', program];
  if (output('g++', args) === undefined) {
    fail('the baseline needs g++ and GMP: apt install g++ libgmp-dev, or brew install gmp.');
  }
  return program;
}
