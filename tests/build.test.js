// Parts of the build and of the workflows that no run on Linux would otherwise try.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { build } from 'vite';
import { expect, test } from 'vitest';

import { root } from '../scripts/lib/run.js';
import { smallFonts } from '../www/fonts.ts';
import { printed, temporaryFolder } from './support/command.js';

/** The fonts that the site's style sheet ships when they are cut to these characters. */
async function shippedFonts(characters) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [smallFonts(temporaryFolder(), characters)],
    build: {
      write: false,
      assetsInlineLimit: 0,
      rolldownOptions: { input: join(root, 'www/src/styles/tokens.css') },
    },
  });
  return output.filter(({ fileName }) => fileName.endsWith('.woff2'));
}

test('a font that is cut differently gets another name', async () => {
  const few = await shippedFonts('abc');
  const more = await shippedFonts('abcd');
  expect(few).toHaveLength(2);
  for (const font of [...few, ...more]) expect(font.source.length).toBeLessThan(5000);
  expect(new Set([...few, ...more].map(({ fileName }) => fileName)).size).toBe(4);
});

function writeProgram(path, answer) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\necho "${answer}"\n`, { mode: 0o755 });
}

// The stand-ins are shell scripts.
test.skipIf(process.platform === 'win32').each(['bin', 'Library/bin'])(
  "conda-forge's wasm-pack is found in %s",
  (folder) => {
    const cache = temporaryFolder();
    const manifest = readFileSync(join(root, 'Cargo.toml'), 'utf8');
    const [, version] = /^wasm-bindgen = "=(.+)"/m.exec(manifest);
    writeProgram(join(cache, 'tools/bin/wasm-bindgen'), `wasm-bindgen ${version}`);
    writeProgram(join(cache, 'wasm-pack', folder, 'wasm-pack'), 'wasm-pack 99.0.0');
    const input = `
      import { output } from './scripts/lib/run.js';
      import { findWasmTools } from './scripts/toolchain/wasmTools.js';
      await findWasmTools();
      console.log(output('wasm-pack', ['--version']));`;
    const env = { PATH: cache, HYPERMAPS_CACHE: cache };
    const found = printed(process.execPath, ['--input-type=module'], { cwd: root, env, input });
    expect(found).toBe('wasm-pack 99.0.0\n');
  },
);

const workflow = (name) => readFileSync(join(root, '.github/workflows', name), 'utf8');

test('no workflow names a runner by its version, since GitHub retires those', () => {
  const workflows = readdirSync(join(root, '.github/workflows')).map(workflow);
  const runners = workflows.join('\n').match(/\b(ubuntu|macos|windows)-[\w.]+/g);
  expect(new Set(runners)).toEqual(new Set(['ubuntu-latest', 'macos-latest', 'windows-latest']));
});

test("the checks run in root's own home, which Firefox requires of root", () => {
  expect(workflow('checks.yml')).toMatch(/^ +HOME: \/root$/m);
});
