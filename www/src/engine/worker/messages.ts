/** What the page sends to a worker: the compiled module first, then one call at a time. */
export type ToWorker =
  { module: WebAssembly.Module; lock: string } | { method: string; args: unknown[] };

/** What a worker sends back. A bare number is the fraction done, which Rust posts itself. */
export type FromWorker =
  | number
  | { type: 'alive' }
  | { type: 'value'; value: unknown }
  | { type: 'refusal' | 'fault'; message: string };
