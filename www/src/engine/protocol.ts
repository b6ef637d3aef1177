/** How a caller follows and stops a piece of work. */
export interface Job {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** The core declined the request. Trying it again would give the same message. */
export class Refusal extends Error {
  override name = 'Refusal';
}
