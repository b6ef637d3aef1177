// Checks that the test of public items is complete: that it names everything which rustdoc shows.
import fs from 'node:fs';
import { join } from 'node:path';

import { fail, root } from './run.js';

const TEST = 'crates/hypermaps-site/tests/public_items';

/** A link to an item's page, such as `count/limits/constant.GRID_DARTS.html`. */
const ITEM_LINK = /<li><a href="(([\w/]*?)([a-z]+)\.(\w+)\.html)"/g;
/** The anchor of a field, a variant, a method or a constant on its type's page. */
const MEMBER_ANCHOR = / id="(structfield|variant|method|associatedconstant)\.(\w+)"/g;
/** From here on, a type's page shows the members of other types and of traits. */
const END_OF_MEMBERS = / id="(?:deref-methods|(?:trait|synthetic)-implementations)/;

/** @param {string} name */
function snakeCase(name) {
  return name.replace(/\B[A-Z]/g, '_$&').toLowerCase();
}

/**
 * A type and its members, as the test writes them: `Limit`, `limit.max` and `Limit::check`.
 * @param {string} type
 * @param {string} page
 */
function namesOfType(type, page) {
  const [ownPart = ''] = page.split(END_OF_MEMBERS);
  const names = [type];
  for (const [, kind, member] of ownPart.matchAll(MEMBER_ANCHOR)) {
    names.push(kind === 'structfield' ? `${snakeCase(type)}.${member}` : `${type}::${member}`);
  }
  return names;
}

/**
 * Everything that rustdoc shows of a crate. A function or a constant is named with its modules.
 * @param {string} folder
 */
function documentedNames(folder) {
  const index = fs.readFileSync(join(folder, 'all.html'), 'utf8');
  const names = [];
  for (const [, file = '', modules = '', kind, name = ''] of index.matchAll(ITEM_LINK)) {
    if (kind === 'fn' || kind === 'constant') {
      names.push(modules.replaceAll('/', '::') + name);
    } else if (kind === 'type') {
      names.push(name);
    } else {
      const page = fs.readFileSync(join(folder, file), 'utf8');
      names.push(...namesOfType(name, page));
    }
  }
  if (names.length === 0) fail(`No items were found in ${folder}. Has rustdoc's HTML changed?`);
  return names;
}

/**
 * @param {string} source
 * @param {string} name
 */
function mentions(source, name) {
  return new RegExp(`\\b${name.replace('.', '[.]')}\\b`).test(source);
}

/**
 * Call this after `cargo doc`.
 * @param {string[]} crates
 */
export function checkPublicItems(crates) {
  const files = fs.readdirSync(join(root, TEST));
  const test = files.map((file) => fs.readFileSync(join(root, TEST, file), 'utf8')).join('\n');
  const docs = join(process.env.CARGO_TARGET_DIR ?? join(root, 'target'), 'doc');
  const names = crates.flatMap((crate) => documentedNames(join(docs, crate.replaceAll('-', '_'))));
  const missing = names.filter((name) => !mentions(test, name));
  if (missing.length > 0) {
    fail(`These items are public: ${missing.join(', ')}. Add them to ${TEST}, or hide them.`);
  }
}
