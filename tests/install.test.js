// npm's own install from a git URL, on a stand-in that has the project's prepare script and a short build.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { expect, test } from 'vitest';

import { root } from '../scripts/lib/run.js';
import { temporaryFolder } from './support/command.js';

/** Without the settings that `npm test` hands down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)),
);
const run = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

test('a global install from git keeps what was built, and its dependencies', () => {
  const folder = temporaryFolder();
  const helper = join(folder, 'helper');
  const source = join(folder, 'source');
  const prefix = join(folder, 'prefix');
  const manifest = (name, more) =>
    JSON.stringify({ name, version: '1.0.0', type: 'module', ...more });

  writeFiles(helper, { 'package.json': manifest('helper'), 'index.js': 'console.log("helper")' });
  const tarball = join(helper, run('npm pack', helper).trim());
  writeFiles(source, {
    'package.json': manifest('stand-in', {
      bin: { 'stand-in': 'cli.js' },
      scripts: { prepare: 'node scripts/prepare.js' },
      dependencies: { helper: `file:${tarball}` },
    }),
    'cli.js': '#!/usr/bin/env node\nimport "helper/index.js"; import "./built.js";',
    'scripts/build.js': `import { execSync } from 'node:child_process'; import fs from 'node:fs';
      execSync('npm install "${pathToFileURL(tarball)}" --no-save --ignore-scripts --offline --global=false');
      fs.writeFileSync('built.js', 'console.log("built")');`,
  });
  for (const path of ['scripts/prepare.js', 'scripts/lib']) {
    cpSync(join(root, path), join(source, path), { recursive: true });
  }
  run('npm install --package-lock-only --ignore-scripts --offline', source);
  run(
    'git init && git add . && git -c user.name=test -c user.email=test@example.com commit -m test',
    source,
  );

  run(
    `npm install -g --offline --allow-git=all --prefix "${prefix}" git+${pathToFileURL(source)}`,
    folder,
  );
  const command = join(prefix, process.platform === 'win32' ? '' : 'bin', 'stand-in');
  expect(run(`"${command}"`, folder)).toBe('helper\nbuilt\n');
});
