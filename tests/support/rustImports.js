// Which files of a Rust crate use which. A module is named like a folder: `count::route` is
// `/count/route`, and the crate's root is `/`.
import { posix } from 'node:path';

const UNIT_TESTS = '#[cfg(test)]\nmod tests {';

const QUOTE_CHARACTER = /'\\?"'/;
const RAW_STRING = /r#".*?"#/;
const STRING = /"(?:\\.|[^"\\])*"/;
const COMMENT = /\/\/[^\n]*/;
/** One pattern for them all, since each may hold what starts another. */
const NOT_CODE = new RegExp(
  [QUOTE_CHARACTER, RAW_STRING, STRING, COMMENT].map((pattern) => pattern.source).join('|'),
  'gs',
);

const USE_DECLARATION = /\buse ([^;]+);/g;
const MOD_DECLARATION = /\bmod \w+;/g;
const INNERMOST_BRACES = /([\w:]*)\{([^{}]*)\}/;
/** A name or a path such as `a::b`, but no field or method. */
const PATH = /(?<![.\w:])\w+(::\w+)*/g;

function listItems(list) {
  const items = list.split(',').map((item) => item.trim());
  return items.filter((item) => item !== '');
}

/** The paths that a `use` names: `a::{b, c::d}` gives `a::b` and `a::c::d`. */
function usedPaths(tree) {
  const withPrefix = (_, prefix, list) => listItems(list).map((item) => prefix + item);
  while (INNERMOST_BRACES.test(tree)) tree = tree.replace(INNERMOST_BRACES, withPrefix);
  return listItems(tree);
}

function moduleOf(file) {
  const path = file.replace(/\.rs$/, '').replace(/(^|\/)(mod|lib|main)$/, '');
  return `/${path}`;
}

/** The names that a file brings in with `use`, and the paths that the rest of its code mentions. */
function parse(text) {
  const code = text.split(UNIT_TESTS)[0].replace(NOT_CODE, '');

  const uses = new Map();
  for (const [, tree] of code.matchAll(USE_DECLARATION)) {
    for (const used of usedPaths(tree)) {
      const [path, alias] = used.replace('::self', '').split(' as ');
      const segments = path.split('::');
      uses.set(alias ?? segments.at(-1), segments);
    }
  }

  const body = code.replace(USE_DECLARATION, '').replace(MOD_DECLARATION, '');
  const mentions = (body.match(PATH) ?? []).map((path) => path.split('::'));
  return { uses, mentions };
}

function moduleNamed(name, from) {
  if (name === 'crate') return '/';
  if (name === 'super') return posix.dirname(from);
  return posix.join(from, name);
}

/** The file that defines what a path means in the module `from`. Re-exports are followed. */
function definingFile(modules, from, path) {
  const [name, ...rest] = path;
  const named = moduleNamed(name, from);
  if (rest.length > 0 && modules.has(named)) return definingFile(modules, named, rest);

  const { file, uses } = modules.get(from);
  const used = uses.get(name);
  if (used && used[0] !== name) return definingFile(modules, from, [...used, ...rest]);

  // The bare name of a module is a variable.
  return modules.has(named) ? undefined : file;
}

/**
 * For each file, the other files that define what it mentions. A re-export alone is no import.
 * @param {Record<string, string>} sources The text of each file, by its path under `src`.
 */
export function rustImports(sources) {
  const modules = new Map();
  for (const [file, text] of Object.entries(sources)) {
    modules.set(moduleOf(file), { file, ...parse(text) });
  }

  const imports = new Map();
  for (const [module, { file, mentions }] of modules) {
    const files = mentions.map((path) => definingFile(modules, module, path));
    imports.set(file, new Set(files.filter((other) => other !== undefined && other !== file)));
  }
  return imports;
}

/** The circles that a depth-first search meets, each as "a → b → a". */
export function circles(imports) {
  const found = [];
  const visited = new Set();

  function visit(file, trail) {
    if (trail.includes(file)) {
      const circle = [...trail.slice(trail.indexOf(file)), file];
      found.push(circle.join(' → '));
    }
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of imports.get(file)) visit(next, [...trail, file]);
  }

  for (const file of imports.keys()) visit(file, []);
  return found;
}
