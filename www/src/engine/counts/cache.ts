import type { Job } from '../protocol';

interface SharedWork<T> {
  answer: Promise<T>;
  controller: AbortController;
  jobs: Set<Job>;
}

/**
 * Recent answers, and the work on those still to come. Callers of one key share one piece of work, which
 * stops only once all have left. So a request that is aborted and made again at once loses nothing.
 */
export class AnswerCache<T> {
  /** The least recently used comes first. */
  private readonly known = new Map<string, T>();
  private readonly pending = new Map<string, SharedWork<T>>();

  constructor(
    private readonly capacity: number,
    private readonly weigh: (answer: T) => number,
  ) {}

  peek(key: string): T | undefined {
    return this.known.get(key);
  }

  async get(key: string, job: Job, work: (job: Job) => Promise<T>): Promise<T> {
    job.signal?.throwIfAborted();
    const known = this.known.get(key);
    if (known !== undefined) return this.remember(key, known);

    const shared = this.pending.get(key) ?? this.start(key, work);
    const caller = { ...job };
    const listening = new AbortController();
    shared.jobs.add(caller);
    try {
      return await new Promise<T>((resolve, reject) => {
        shared.answer.then(resolve, reject);
        job.signal?.addEventListener('abort', () => reject(job.signal?.reason as Error), {
          signal: listening.signal,
        });
      });
    } finally {
      listening.abort();
      shared.jobs.delete(caller);
      setTimeout(() => this.stopIfUnwanted(key, shared));
    }
  }

  private start(key: string, work: (job: Job) => Promise<T>): SharedWork<T> {
    const controller = new AbortController();
    const jobs = new Set<Job>();
    const onProgress = (fraction: number) => jobs.forEach((job) => job.onProgress?.(fraction));
    const answer = work({ signal: controller.signal, onProgress })
      .then((value) => this.remember(key, value))
      .finally(() => this.forget(key, shared));
    const shared: SharedWork<T> = { answer, controller, jobs };
    this.pending.set(key, shared);
    return shared;
  }

  private stopIfUnwanted(key: string, shared: SharedWork<T>): void {
    if (shared.jobs.size > 0) return;
    this.forget(key, shared);
    shared.controller.abort();
  }

  private forget(key: string, shared: SharedWork<T>): void {
    if (this.pending.get(key) === shared) this.pending.delete(key);
  }

  private remember(key: string, answer: T): T {
    this.known.delete(key);
    this.known.set(key, answer);
    let weight = 0;
    for (const each of this.known.values()) weight += this.weigh(each);
    for (const [oldest, each] of this.known) {
      if (weight <= this.capacity || oldest === key) break;
      this.known.delete(oldest);
      weight -= this.weigh(each);
    }
    return answer;
  }
}
