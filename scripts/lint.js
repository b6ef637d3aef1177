// npm run lint: formatters, linters and the type checker.
import { buildAll } from './lib/build.js';
import { checkPublicItems } from './lib/publicItems.js';
import { exitOnFailure, run, runNode, say } from './lib/run.js';
import { findRust } from './toolchain/rust.js';

exitOnFailure();
// The types of the boundary and of the package are made by the build.
await buildAll();
await findRust();

say('rustfmt, clippy and rustdoc');
await run('cargo', ['fmt', '--all', '--check']);
await run('cargo', ['clippy', '--locked', '--workspace', '--all-targets', '--', '-D', 'warnings']);
const tools = ['--manifest-path', 'scripts/tools/Cargo.toml'];
await run('cargo', ['fmt', ...tools, '--check']);
await run('cargo', ['clippy', '--locked', ...tools, '--all-features', '--', '-D', 'warnings']);
const libraries = ['hypermaps', 'hypermaps-belyi', 'hypermaps-conformal', 'hypermaps-draw'];
const packages = libraries.flatMap((name) => ['--package', name]);
await run('cargo', ['doc', '--locked', '--no-deps', ...packages], {
  env: { ...process.env, RUSTDOCFLAGS: '-D warnings' },
});
checkPublicItems(libraries);

say('Prettier, tsc, ESLint and dependency-cruiser');
await runNode('prettier/bin/prettier.cjs', ['--check', '.']);
for (const project of ['www', 'www/offline', 'package', '.'])
  await runNode('typescript/bin/tsc', ['--noEmit', '--project', project]);
await runNode('eslint/bin/eslint.js', ['--max-warnings', '0', '.']);
const sources = ['www/src', 'www/offline', 'package', 'scripts', 'tests', 'benchmarks'];
await runNode('dependency-cruiser/bin/dependency-cruise.mjs', [
  '--output-type',
  'err-long',
  ...sources,
]);
