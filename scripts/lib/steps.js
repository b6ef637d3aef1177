// The numbered steps of the build. Some run side by side, and one that has nothing to do is silent.

const STEPS = {
  packages: 'Installing the npm packages',
  target: "Adding Rust's WebAssembly target",
  tools: 'Getting wasm-pack and wasm-bindgen',
  compile: 'Compiling Rust to WebAssembly',
  bind: 'Binding the modules to JavaScript',
  site: 'Bundling the site into www/dist',
  api: "Compiling the package's API",
};

const SIGN_OF_LIFE_MS = 20_000;

/**
 * @param {keyof typeof STEPS} name
 * @param {() => Promise<unknown>} work
 */
export async function step(name, work) {
  const names = Object.keys(STEPS);
  const title = `[${names.indexOf(name) + 1}/${names.length}] ${STEPS[name]}`;
  const start = Date.now();
  const elapsed = () => `${Math.round((Date.now() - start) / 1000)} s`;
  console.error(title);
  const timer = setInterval(() => console.error(`${title}: ${elapsed()} so far`), SIGN_OF_LIFE_MS);
  try {
    await work();
  } finally {
    clearInterval(timer);
  }
  console.error(`${title}: done in ${elapsed()}`);
}
