// No Rust files import each other in a circle. For TypeScript, dependency-cruiser checks this.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

import { expect, test } from 'vitest';

import { circles, rustImports } from './support/rustImports.js';

const CRATES = fileURLToPath(new URL('../crates', import.meta.url));

/** The text of each Rust file of a crate, by its path under `src`. */
function sourcesOf(crate) {
  const folder = join(CRATES, crate, 'src');
  const sources = {};
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!file.endsWith('.rs')) continue;
    sources[file.replaceAll(sep, '/')] = readFileSync(join(folder, file), 'utf8');
  }
  return sources;
}

test.each(readdirSync(CRATES))('no files of %s import each other in a circle', (crate) => {
  expect(circles(rustImports(sourcesOf(crate)))).toEqual([]);
});

test('a circle is found through a re-export, an alias and a path in the code', () => {
  const imports = rustImports({
    'lib.rs': 'mod count; mod table; pub use table::Table;',
    'count/mod.rs': 'mod route; pub use route::Route;',
    'count/route.rs': 'use crate::{Table as Rows, count}; pub struct Route(Rows);',
    'table.rs': 'pub struct Table(Box<crate::count::Route>);',
  });
  expect(circles(imports)).toEqual(['count/route.rs → table.rs → count/route.rs']);
});

test('comments, strings and unit tests import nothing', () => {
  const imports = rustImports({
    'lib.rs': 'mod count; mod table;',
    'count.rs': [
      '/// See crate::table::Table.',
      'pub const NAME: &str = "crate::table::Table";',
      '#[cfg(test)]',
      'mod tests { const ROWS: crate::table::Table = todo!(); }',
    ].join('\n'),
    'table.rs': 'pub const TITLE: &str = super::count::NAME;',
  });
  expect([...imports.get('count.rs')]).toEqual([]);
  expect([...imports.get('table.rs')]).toEqual(['count.rs']);
});
