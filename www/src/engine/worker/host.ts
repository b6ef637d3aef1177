import type { FromWorker, ToWorker } from '../protocol';

interface Bindings extends Record<string, unknown> {
  default: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;
}

function post(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

/** The memory of an answer that is an array of numbers, or has such fields. It is moved to the page, not copied. */
function buffersOf(answer: unknown): Transferable[] {
  if (ArrayBuffer.isView(answer)) return [answer.buffer];
  if (typeof answer !== 'object' || answer === null) return [];
  const arrays = Object.values(answer).filter((field) => ArrayBuffer.isView(field));
  return arrays.map(({ buffer }) => buffer);
}

/** Holds a lock for as long as this worker lives: its release is the only sign of a silent death. */
function holdLock(name: string): void {
  if (!('locks' in navigator)) return;
  navigator.locks
    .request(name, () => new Promise(() => post({ type: 'alive' })))
    .catch(() => undefined); // Blocked storage forbids locks; the error event remains.
}

/** Makes this worker answer calls with the functions of one wasm module. */
export function host(bindings: Bindings): void {
  const functions = new Map(
    Object.entries(bindings) as [string, (...args: unknown[]) => unknown][],
  );
  let ready: Promise<unknown> | undefined;

  async function call(method: string, args: unknown[]): Promise<void> {
    try {
      await ready;
      const work = functions.get(method);
      if (!work) throw new Error(`it has no method "${method}"`);
      const value = work(...args);
      post({ type: 'value', value }, buffersOf(value));
    } catch (error) {
      if (error instanceof Error && error.name === 'Refusal') {
        post({ type: 'refusal', message: error.message });
      } else {
        post({ type: 'fault', message: String(error) });
      }
    }
  }

  self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    if ('module' in data) {
      ready = bindings.default({ module_or_path: data.module });
      holdLock(data.lock);
    } else {
      void call(data.method, data.args);
    }
  };
}
