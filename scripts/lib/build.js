// The whole build: Rust to www/wasm, the site to www/dist, and the API to package/dist.
import { checkNode, installPackages } from '../toolchain/node.js';
import { runNode } from './run.js';
import { Stamp } from './stamp.js';
import { step } from './steps.js';
import { buildWasm } from './wasm.js';

const SHARED_INPUTS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts/lib/build.js',
  'www/wasm',
];

function buildSite() {
  const own = [
    'src',
    'offline',
    'public',
    'index.html',
    'fonts.ts',
    'postcss.config.js',
    'tsconfig.json',
    'vite.config.ts',
  ];
  const inputs = [...SHARED_INPUTS, ...own.map((name) => `www/${name}`)];
  return new Stamp('target/stamps/site', { inputs, outputs: ['www/dist'] }).refresh(() =>
    step('site', () => runNode('vite/bin/vite.js', ['build', 'www', '--logLevel', 'warn'])),
  );
}

function buildApi() {
  const inputs = [...SHARED_INPUTS, 'package/src', 'package/tsconfig.json'];
  return new Stamp('target/stamps/api', { inputs, outputs: ['package/dist'] }).refresh(() =>
    step('api', () => runNode('typescript/bin/tsc', ['--project', 'package', '--noCheck'])),
  );
}

/**
 * The npm packages and the wasm modules, with their generated types.
 * @param {import('./wasm.js').Profile} [profile]
 */
export function buildModules(profile = 'release') {
  checkNode();
  return buildWasm(profile, installPackages);
}

/** @param {import('./wasm.js').Profile} [profile] */
export async function buildAll(profile) {
  await buildModules(profile);
  await Promise.all([buildSite(), buildApi()]);
}
