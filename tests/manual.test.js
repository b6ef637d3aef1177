// The manual's commands run and print what it shows, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

import { describe, expect, test } from 'vitest';

import { root } from '../scripts/lib/run.js';
import { commandFolder, printed, temporaryFolder } from './support/command.js';

const PAGES = ['README.md', 'CONTRIBUTING.md'].concat(
  readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
);

/** The files that examples take for the reader's own. */
const FILES = {
  'dessin.m': 'sigma := [ Sym(3) | (1,2,3), (1,2,3), (1,2,3) ];',
  'a.txt': '(1,2,3), (1,2)',
  'b.txt': '(1,2,3), (2,3)',
  'maps.pc': '>>planar_code<<\x02\x02\0\x01\0\x03\x02\x03\0\x03\x01\0\x01\x02\0',
};

const textOf = (page) => readFileSync(join(root, page), 'utf8');

function blocks(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...textOf(page).matchAll(fenced)].map(([, block]) => block);
}

function inShell(line) {
  const cwd = temporaryFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const env = { ...process.env, PATH: commandFolder + delimiter + process.env.PATH };
  return printed('bash', ['-c', line], { cwd, env });
}

/** As GitHub names them. */
function anchors(page) {
  const headings = [...textOf(page).matchAll(/^#+ (.+)$/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(PAGES)('%s', (page) => {
  const lines = blocks(page, 'sh').flatMap((block) => block.split('\n'));
  test.each(lines.filter((line) => line.startsWith('hypermaps ')))('%s', (line) => {
    expect(() => inShell(line)).not.toThrow();
  });

  const dialogues = blocks(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  test.each(dialogues.map((text) => text.split(/\n(.*)/s, 2)))('$ %s', (line, shown) => {
    expect(inShell(line).trimEnd()).toBe(shown.trimEnd());
  });

  test.each(blocks(page, 'js'))('the program runs', (input) => {
    expect(printed(process.execPath, ['--input-type=module'], { cwd: root, input })).not.toBe('');
  });

  test('links, pictures and the paths that it names exist', () => {
    const prose = textOf(page).replace(/```.*?```/gs, '');
    const paths = prose.matchAll(
      /`((?:crates|www\/src|scripts|tests|benchmarks|\.ci|\.github)\/[\w./-]+)`/g,
    );
    for (const [, path] of paths) expect(existsSync(join(root, path)), path).toBe(true);
    for (const [, link] of prose.replace(/`.*?`/g, 'code').matchAll(/\]\((?!https:)(.+?)\)/g)) {
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(join(root, target)), link).toBe(true);
      if (anchor) expect(anchors(target), link).toContain(anchor);
    }
  });
});

test('the package, the crates and the citation have one version', () => {
  const { version } = JSON.parse(textOf('package.json'));
  expect(textOf('Cargo.toml')).toContain(`\nversion = "${version}"`);
  expect(textOf('CITATION.cff')).toContain(`\nversion: ${version}\n`);
});
