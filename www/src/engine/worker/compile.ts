import { trackFetch } from '../fetching';

// The smallest module with a SIMD instruction: a function that returns i8x16.splat(0).
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15,
  11,
];

const modules = new Map<string, Promise<WebAssembly.Module>>();
/** For each module that is still on its way, a function that fetches it afresh. */
const restarts = new Set<() => void>();

async function fetchAndCompile(url: string, signal: AbortSignal): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    throw new Error(
      'This browser lacks WebAssembly with SIMD, which does all the computing here. ' +
        'Use a current Chrome, Edge, Firefox or Safari, without a lockdown or enhanced-security mode.',
    );
  }
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // Streaming needs the right content type, which not every static host sends.
    return response.headers.get('Content-Type') === 'application/wasm'
      ? await WebAssembly.compileStreaming(response)
      : await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `The WebAssembly engine could not be loaded (${reason}). Check the connection and try again.`,
      { cause },
    );
  }
}

/** A restart abandons the request, and whoever waits for the module gets the answer to the new one. */
async function load(url: string): Promise<WebAssembly.Module> {
  const request = new AbortController();
  const restart = () => request.abort();
  restarts.add(restart);
  try {
    return await fetchAndCompile(url, request.signal);
  } catch (error) {
    if (request.signal.aborted) return await load(url);
    throw error;
  } finally {
    restarts.delete(restart);
  }
}

/**
 * For "Try again", since a request may hang for ever. A call that is merely cancelled leaves the request alone:
 * on a slow line, a drag would otherwise start it again and again.
 */
export function restartLoading(): void {
  for (const restart of [...restarts]) restart();
}

/** Compiles a module once for all its workers. A failure is forgotten, so that it can be retried. */
export function compile(url: string): Promise<WebAssembly.Module> {
  let module = modules.get(url);
  if (!module) {
    module = trackFetch(load(url));
    modules.set(url, module);
    module.catch(() => modules.delete(url));
  }
  return module;
}

/** Starts on a module before its first call. If that fails, the call tries again and reports it. */
export function preload(url: string): void {
  compile(url).catch(() => undefined);
}
