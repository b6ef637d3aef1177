// The rules of docs/architecture.md that no compiler checks.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';

import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CRATES = readdirSync(`${ROOT}crates`).map((name) => `crates/${name}/src`);

/** The code of each file under a folder, by its path, without comments, Rust's strings or its tests. */
function sources(folder, ending) {
  const names = readdirSync(ROOT + folder, { recursive: true }).filter((name) => ending.test(name));
  const code = (name) =>
    readFileSync(`${ROOT}${folder}/${name}`, 'utf8')
      .split('#[cfg(test)]\nmod tests {')[0]
      .replace(/'\\?"'|r#".*?"#|"(?:\\.|[^"\\])*"|\/\/[^\n]*/gs, '');
  return new Map(names.map((name) => [name.replaceAll('\\', '/'), code(name)]));
}

/** The paths that a `use` names: `a::{b, c::d}` gives `a::b` and `a::c::d`. */
function leaves(tree) {
  const spread = (_, stem, list) => list.replace(/[^,\s][^,]*/g, (leaf) => stem + leaf);
  const flatter = tree.replace(/([\w:]*)\{([^{}]*)\}/, spread);
  return flatter === tree ? (tree.match(/[^,\s][^,]*/g) ?? []) : leaves(flatter);
}

/** For each file of a crate, the files that define what it names. A re-export alone is no import. */
function rustImports(crate) {
  const modules = new Map();
  for (const [file, code] of sources(crate, /\.rs$/)) {
    const names = new Map();
    const body = code.replace(/\buse ([^;]+);/g, (_, tree) => {
      for (const leaf of leaves(tree)) {
        const [path, alias] = leaf.trim().replace('::self', '').split(' as ');
        names.set(alias ?? path.split('::').at(-1), path.split('::'));
      }
      return '';
    });
    modules.set(posix.join('/', file.replace(/(\b(mod|lib|main))?\.rs$/, ''), '.'), {
      file,
      names,
      body: body.replace(/\bmod \w+;/g, ''),
    });
  }
  function definer(module, [name, ...rest]) {
    const next = { crate: '/', super: posix.dirname(module) }[name] ?? posix.join(module, name);
    if (rest.length > 0 && modules.has(next)) return definer(next, rest);
    const path = modules.get(module).names.get(name);
    if (path && path[0] !== name) return definer(module, [...path, ...rest]);
    // The bare name of a module is a variable.
    return modules.has(next) ? undefined : module;
  }
  return new Map(
    [...modules].map(([module, { file, body }]) => {
      const paths = body.match(/(?<![.\w:])\w+(::\w+)*/g) ?? [];
      return [file, paths.map((path) => modules.get(definer(module, path.split('::')))?.file)];
    }),
  );
}

function scriptImports(folder) {
  const stem = (file) => file.replace(/(\/index)?\.tsx?$/, '');
  const imported = (file, code) =>
    [...code.matchAll(/from '(\.[^']*)'/g)].map(([, to]) => posix.join(posix.dirname(file), to));
  return new Map(
    [...sources(folder, /\.tsx?$/)].map(([file, code]) => [stem(file), imported(file, code)]),
  );
}

function circles(imports) {
  const found = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) found.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    done.add(file);
    for (const next of new Set(imports.get(file))) if (next !== file) visit(next, [...trail, file]);
  }
  for (const file of imports.keys()) visit(file, []);
  return found;
}

test('no files import each other in a circle', () => {
  expect(rustImports('crates/hypermaps/src').get('count/counter.rs')).toContain('count/route.rs');
  expect([...CRATES.map(rustImports), scriptImports('www/src')].flatMap(circles)).toEqual([]);
});

test('no two types of a crate share a name', () => {
  const definition = /^(?:pub(?:\([^)]*\))? )?(?:struct|enum|trait|type) (\w+)/gm;
  const repeated = CRATES.filter((crate) => !crate.includes('-cli')).flatMap((crate) => {
    const code = [...sources(crate, /\.rs$/).values()].join('\n');
    const names = [...code.matchAll(definition)].map(([, name]) => name);
    return names.filter((name, place) => names.indexOf(name) < place).map((it) => [crate, it]);
  });
  expect(repeated).toEqual([]);
});
