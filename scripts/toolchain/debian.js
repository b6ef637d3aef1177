// WASM_ROUTE=debian: Rust for WebAssembly from Debian's packages, where rustup cannot download a target.
// Debian ships no standard library for wasm, so one is compiled into a private sysroot.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { fail, output, putFirstOnPath, run, say } from '../lib/run.js';
import { cache } from './cache.js';

const LIBRARY = '/usr/lib/rustlib/src/rust/library';

/** It depends on std alone, where Cargo's `-Zbuild-std` would compile the library of macros too. */
const EMPTY_CRATE = `
package = { name = "empty", edition = "2024" }
lib.path = "lib.rs"
dependencies.std.path = "${LIBRARY}/std"
workspace = {}

[patch.crates-io]
rustc-std-workspace-core.path = "${LIBRARY}/rustc-std-workspace-core"
rustc-std-workspace-alloc.path = "${LIBRARY}/rustc-std-workspace-alloc"
rustc-std-workspace-std.path = "${LIBRARY}/rustc-std-workspace-std"
`;

/** Debian's compiler takes about a sixth less time with this allocator than with the system's. */
const ALLOCATOR = { LD_PRELOAD: 'libmimalloc.so', MIMALLOC_LARGE_OS_PAGES: '1' };

/** @param {string[]} packages */
export async function aptInstall(packages) {
  const missing = packages.filter((name) => dpkgField(name, 'db:Status-Status') !== 'installed');
  if (missing.length === 0) return;
  say(`Installing system packages with apt: ${missing.join(' ')}`);
  const asRoot = process.getuid?.() === 0 ? 'env' : 'sudo';
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  await run(asRoot, [...apt, 'update']);
  await run(asRoot, [...apt, 'install', '-y', '--no-install-recommends', ...missing], {
    stdio: [0, 'ignore', 2],
  });
}

/**
 * @param {string} name
 * @param {string} field
 */
function dpkgField(name, field) {
  return output('dpkg-query', ['--show', `--showformat=\${${field}}`, name]);
}

/** @param {RegExp} pattern */
function compilerFact(pattern) {
  const facts = output('/usr/bin/rustc', ['-vV']) ?? '';
  return pattern.exec(facts)?.[1] ?? fail("Debian's rustc does not run. Reinstall rustc-web.");
}

function sysrootFolder() {
  return join(cache, `rust-${(dpkgField('rustc-web', 'Version') ?? '').replace(/[^\w.]/g, '_')}`);
}

/** @param {string} target */
export async function buildStandardLibrary(target) {
  // Outside the project, no .cargo/config.toml applies.
  const folder = fs.mkdtempSync(join(tmpdir(), 'wasm-std-'));
  fs.writeFileSync(join(folder, 'Cargo.toml'), EMPTY_CRATE);
  fs.writeFileSync(join(folder, 'lib.rs'), '#![feature(no_core)] #![no_core]');
  const env = {
    ...process.env,
    ...ALLOCATOR,
    RUSTC: '/usr/bin/rustc',
    RUSTC_BOOTSTRAP: '1',
    CARGO_TARGET_DIR: folder,
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS: '1',
    // Bitcode allows LTO. The second flag hides std's own dependencies from ordinary crates, and the third a
    // warning that wasm has no dynamic libraries.
    RUSTFLAGS: '-Cembed-bitcode=yes -Zforce-unstable-if-unmarked -Awarnings',
  };
  const args = [
    'build',
    '--quiet',
    '--release',
    '--offline',
    '--target',
    target,
    '--config',
    'source.crates-io.replace-with="std"',
    '--config',
    `source.std.directory="${LIBRARY}/vendor"`,
  ];
  await run('/usr/bin/cargo', args, { cwd: folder, env });

  // The folder gets its name last, since the target counts as installed once it exists.
  const libraries = join(sysrootFolder(), 'lib/rustlib', target, 'lib');
  fs.mkdirSync(`${libraries}.part`, { recursive: true });
  const built = join(folder, target);
  for (const file of fs.readdirSync(built, { recursive: true, withFileTypes: true })) {
    if (/^lib(?!empty).*\.(rlib|rmeta)$/.test(file.name)) {
      fs.copyFileSync(join(file.parentPath, file.name), join(`${libraries}.part`, file.name));
    }
  }
  fs.renameSync(`${libraries}.part`, libraries);
  fs.rmSync(folder, { recursive: true });
}

/**
 * Fills `sysroot/bin` with Debian's tools, each pointed at the sysroot.
 * @param {string} sysroot
 * @param {string} linker
 */
function linkTools(sysroot, linker) {
  const host = join('lib/rustlib', compilerFact(/^host: (.+)$/m));
  fs.mkdirSync(join(sysroot, host, 'bin'), { recursive: true });
  fs.symlinkSync(join('/usr', host, 'lib'), join(sysroot, host, 'lib'));
  fs.symlinkSync(join('/usr/bin', linker), join(sysroot, host, 'bin/rust-lld'));

  fs.mkdirSync(join(sysroot, 'bin'));
  for (const tool of ['cargo', 'cargo-fmt', 'rustfmt']) {
    fs.symlinkSync(join('/usr/bin', tool), join(sysroot, 'bin', tool));
  }
  const launchers = {
    rustc: `exec /usr/bin/rustc --sysroot "${sysroot}"`,
    rustdoc: `exec /usr/bin/rustdoc --sysroot "${sysroot}"`,
    'cargo-clippy': `SYSROOT="${sysroot}" exec /usr/bin/cargo-clippy`,
    'clippy-driver': `SYSROOT="${sysroot}" exec /usr/bin/clippy-driver`,
  };
  const exports = Object.entries(ALLOCATOR).map(([name, value]) => `export ${name}=${value}`);
  for (const [tool, command] of Object.entries(launchers)) {
    const script = ['#!/bin/sh', ...exports, `${command} "$@"\n`].join('\n');
    fs.writeFileSync(join(sysroot, 'bin', tool), script, { mode: 0o755 });
  }
}

export async function useDebianRust() {
  await aptInstall(['rustc-web', 'cargo-web', 'rust-web-src', 'rust-web-clippy', 'rustfmt-web']);
  if (dpkgField('rustc-web', 'Version') !== dpkgField('rust-web-src', 'Version')) {
    fail('rustc-web and rust-web-src differ in version. Upgrade both with apt, then retry.');
  }
  const linker = `lld-${compilerFact(/^LLVM version: (\d+)/m)}`;
  await aptInstall([linker, 'libmimalloc-dev']);

  const sysroot = sysrootFolder();
  if (!fs.existsSync(join(sysroot, 'complete'))) {
    fs.rmSync(sysroot, { recursive: true, force: true });
    linkTools(sysroot, linker);
    fs.writeFileSync(join(sysroot, 'complete'), '');
  }
  putFirstOnPath(join(sysroot, 'bin'));
}
