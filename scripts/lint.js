// npm run lint: formatters, linters and the type checker.
import { buildWasm, WASM_MODULES } from './lib/build.js';
import { run, runNode, say } from './lib/run.js';
import { prepareToolchain } from './toolchain/index.js';

prepareToolchain();

say('rustfmt, clippy and rustdoc');
run('cargo', ['fmt', '--all', '--check']);
run('cargo', ['clippy', '--locked', '--workspace', '--all-targets', '--', '-D', 'warnings']);
for (const name of WASM_MODULES) {
  const module = ['-p', 'hypermaps-wasm', '--no-default-features', '--features', name];
  const target = ['--target', 'wasm32-unknown-unknown'];
  run('cargo', ['clippy', '--locked', ...module, ...target, '--', '-D', 'warnings']);
}
run('cargo', ['doc', '--locked', '--no-deps', '-p', 'hypermaps', '-p', 'hypermaps-draw'], {
  env: { ...process.env, RUSTDOCFLAGS: '-D warnings' },
});

// The TypeScript types of the boundary are generated from Rust.
for (const name of WASM_MODULES) buildWasm(name);

say('Prettier, tsc and ESLint');
runNode('prettier/bin/prettier.cjs', ['--check', '.']);
for (const project of ['www', 'package', '.'])
  runNode('typescript/bin/tsc', ['--noEmit', '--project', project]);
runNode('eslint/bin/eslint.js', ['--max-warnings', '0', '.']);
