import type { Job } from './protocol';

interface Flight<T> {
  answer: Promise<T>;
  controller: AbortController;
  jobs: Set<Job>;
}

/**
 * Recent answers, and the work on those still to come. Callers of one key share one piece of work, which
 * stops only once all have left. So a request that is aborted and made again at once loses nothing.
 */
export class Answers<T> {
  /** The least recently used comes first. */
  private readonly known = new Map<string, T>();
  private readonly flights = new Map<string, Flight<T>>();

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

    const flight = this.flights.get(key) ?? this.start(key, work);
    const passenger = { ...job };
    const listening = new AbortController();
    flight.jobs.add(passenger);
    try {
      return await new Promise<T>((resolve, reject) => {
        flight.answer.then(resolve, reject);
        job.signal?.addEventListener('abort', () => reject(job.signal?.reason as Error), {
          signal: listening.signal,
        });
      });
    } finally {
      listening.abort();
      flight.jobs.delete(passenger);
      setTimeout(() => this.stopIfUnwanted(key, flight));
    }
  }

  private start(key: string, work: (job: Job) => Promise<T>): Flight<T> {
    const controller = new AbortController();
    const jobs = new Set<Job>();
    const onProgress = (fraction: number) => jobs.forEach((job) => job.onProgress?.(fraction));
    const answer = work({ signal: controller.signal, onProgress })
      .then((value) => this.remember(key, value))
      .finally(() => this.forget(key, flight));
    const flight: Flight<T> = { answer, controller, jobs };
    this.flights.set(key, flight);
    return flight;
  }

  private stopIfUnwanted(key: string, flight: Flight<T>): void {
    if (flight.jobs.size > 0) return;
    this.forget(key, flight);
    flight.controller.abort();
  }

  private forget(key: string, flight: Flight<T>): void {
    if (this.flights.get(key) === flight) this.flights.delete(key);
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
