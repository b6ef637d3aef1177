import { trackFetch } from '../fetching';
import { type FromWorker, type Job, Refusal, type ToWorker } from '../protocol';
import { compile } from './compile';

/** A cancelled call may run on this long, since ending its worker also loses what that has cached. */
const GRACE_MS = 150;

type Arguments<F> = F extends (...args: infer A) => unknown ? A : never;
type Result<F> = F extends (...args: never[]) => infer R ? R : never;

interface Call extends Job {
  message: ToWorker;
  moved: ArrayBuffer[];
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
}

/**
 * One worker and its queue. The worker starts at the first call, and again after it has been ended
 * or has died, so what it keeps between calls must be no more than a cache.
 */
export class Lane<Api> {
  private readonly waiting: Call[] = [];
  private readonly closing = new AbortController();
  private running: Call | undefined;
  private worker: Worker | undefined;
  /** A worker fetches its own script. That is over once it has sent anything, or has been ended. */
  private endFetch: (() => void) | undefined;

  constructor(
    private readonly spawn: () => Worker,
    private readonly wasmUrl: string,
  ) {}

  /**
   * Calls a Rust function. Rejects with a `Refusal`, with the signal's reason, or with a fault. The buffers
   * that are `moved` go to the worker without a copy, and the caller loses them.
   */
  call<Method extends keyof Api & string>(
    method: Method,
    args: Arguments<Api[Method]>,
    job: Job = {},
    moved: ArrayBuffer[] = [],
  ): Promise<Result<Api[Method]>> {
    const listening = new AbortController();
    const answer = new Promise((resolve, reject) => {
      job.signal?.throwIfAborted();
      this.closing.signal.throwIfAborted();
      const call = { ...job, message: { method, args }, moved, resolve, reject };
      job.signal?.addEventListener('abort', () => this.cancel(call), { signal: listening.signal });
      this.waiting.push(call);
      void this.advance();
    });
    return answer.finally(() => listening.abort()) as Promise<Result<Api[Method]>>;
  }

  /** Ends the worker, which frees its memory, and every call, whether running, queued or still to come. */
  close(): void {
    this.closing.abort(new DOMException('The worker was closed.', 'AbortError'));
    for (const call of this.waiting.splice(0)) call.reject(this.closing.signal.reason);
    this.abandon(this.closing.signal.reason);
  }

  private cancel(call: Call): void {
    call.reject(call.signal?.reason);
    const place = this.waiting.indexOf(call);
    if (place >= 0) {
      this.waiting.splice(place, 1);
      return;
    }
    setTimeout(() => {
      if (this.running === call) this.abandon(call.signal?.reason);
    }, GRACE_MS);
  }

  private async advance(): Promise<void> {
    if (this.running) return;
    const call = this.waiting.shift();
    if (!call) return;
    this.running = call;
    try {
      // A worker that is there gets its call at once, and computes while the page finishes rendering.
      if (!this.worker) {
        const module = await compile(this.wasmUrl);
        if (this.running !== call) return;
        this.worker = this.start(module);
      }
      this.worker.postMessage(call.message, call.moved);
    } catch (error) {
      if (this.running === call) this.abandon(error);
    }
  }

  private start(module: WebAssembly.Module): Worker {
    const worker = this.spawn();
    void trackFetch(new Promise<void>((resolve) => (this.endFetch = resolve)));
    const lock = `hypermap-worker-${Math.random()}`;
    const died = (cause: string) => {
      if (this.worker !== worker) return;
      this.abandon(new Error(`The background worker ${cause}. Nothing is lost: try again.`));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      died('failed to run');
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (this.worker !== worker) return;
      this.endFetch?.();
      if (typeof data === 'number') {
        this.running?.onProgress?.(data);
      } else if (data.type === 'alive') {
        void navigator.locks.request(lock, () => died('stopped'));
      } else if (data.type === 'value') {
        this.finish((call) => call.resolve(data.value));
      } else if (data.type === 'refusal') {
        this.finish((call) => call.reject(new Refusal(data.message)));
      } else {
        died(`crashed (${data.message})`);
      }
    };
    worker.postMessage({ module, lock } satisfies ToWorker);
    return worker;
  }

  /** Ends the worker, whose memory can no longer be trusted or is no longer wanted. */
  private abandon(reason: unknown): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.endFetch?.();
    this.finish((call) => call.reject(reason));
  }

  private finish(settle: (call: Call) => void): void {
    if (this.running) settle(this.running);
    this.running = undefined;
    void this.advance();
  }
}
