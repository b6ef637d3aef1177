/** How a caller follows and stops a piece of work. */
export interface Job {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** The core declined the request. Trying it again would give the same message. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** What the page sends to a worker: the compiled module first, then one call at a time. */
export type ToWorker =
  { module: WebAssembly.Module; lock: string } | { method: string; args: unknown[] };

/** What a worker sends back. A bare number is the fraction done, which Rust posts itself. */
export type FromWorker =
  | number
  | { type: 'alive' }
  | { type: 'value'; value: unknown }
  | { type: 'refusal' | 'fault'; message: string };
