import type { Job } from '../protocol';
import { type CountLayer, countsLane, type TableRequest, type TableStages } from './lane';

type CountsLane = ReturnType<typeof countsLane>;
type Task<T, Of = number> = (lane: CountsLane, of: Of, job: Job) => Promise<T>;
type Part = [request: TableRequest, part: number, residues: Int32Array];

/** The largest grid has six batches of primes. */
const MAX_WORKERS = 6;

/** The share of a table's time that its residues take. */
const FIRST_STAGE = 0.6;

/** How far the workers may run ahead of the browser's store of blobs. */
const PARTS_IN_TRANSIT = 8;

function concatenate(arrays: Int32Array[]): Int32Array {
  const all = new Int32Array(arrays.reduce((sum, array) => sum + array.length, 0));
  let start = 0;
  for (const array of arrays) {
    all.set(array, start);
    start += array.length;
  }
  return all;
}

/** `job`, with its progress squeezed between two fractions. */
function within(job: Job, from: number, to: number): Job {
  return { ...job, onProgress: (fraction) => job.onProgress?.(from + (to - from) * fraction) };
}

/** A blob can be read only once the browser has moved it from its worker's memory to its own store. */
function whenStored(blob: Blob): Promise<unknown> {
  const stored = blob.slice(0, 1).arrayBuffer();
  return stored.catch((cause: unknown) => {
    throw new Error('The browser has no room for this file. Ask for a smaller table.', { cause });
  });
}

/** Workers that share out the stages of a table. All but the main one start only for work that repays it. */
export class WorkerPool {
  readonly main = countsLane();
  private readonly others: CountsLane[];

  constructor(workers = Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS)) {
    this.others = Array.from({ length: workers - 1 }, countsLane);
  }

  /** The counts of a table. Only work that repays sharing takes more than one call, each of which can cost a frame. */
  async count(request: TableRequest, job: Job): Promise<CountLayer[]> {
    let answer = await this.main.call('count', [request, this.others.length > 0], job);
    while ('stages' in answer) {
      const residues = concatenate(await this.residues(request, answer.stages, job));
      answer = await this.main.call('count', [request, false, residues], job);
    }
    return answer.layers;
  }

  /** Finds all residues of a table, and then does a task with each part's share of them. */
  async parts<T>(request: TableRequest, job: Job, task: Task<T, Part>): Promise<T[]> {
    const stages = await this.main.call('tableStages', [request], job);
    const split = stages.batches > 0 ? FIRST_STAGE : 0;
    let unread = await this.residues(request, stages, within(job, 0, split));
    const parts = stages.shares.map((shares) => {
      const taken = unread.map((batch, index) => batch.subarray(0, shares[index]));
      unread = unread.map((batch, index) => batch.subarray(shares[index]));
      return taken;
    });
    return this.share(parts.length, stages, within(job, split, 1), (lane, part, partJob) =>
      task(lane, [request, part, concatenate(parts[part] ?? [])], partJob),
    );
  }

  /** The file of a table. It no longer depends on the workers that wrote it. */
  async write(request: TableRequest, job: Job): Promise<Blob> {
    const made: Blob[] = [];
    const blobs = await this.parts(request, job, async (lane, part, partJob) => {
      const earlier = made.at(-PARTS_IN_TRANSIT);
      const [blob] = await Promise.all([
        lane.call('tableBlob', part, partJob),
        earlier && whenStored(earlier),
      ]);
      made.push(blob);
      return blob;
    });
    const file = new Blob(blobs);
    await whenStored(file);
    return file;
  }

  /** Ends the workers, which frees their memory. */
  close(): void {
    for (const lane of [this.main, ...this.others]) lane.close();
  }

  private residues(request: TableRequest, stages: TableStages, job: Job): Promise<Int32Array[]> {
    const task: Task<Int32Array> = (lane, batch, batchJob) =>
      lane.call('tableResidues', [request, batch], batchJob);
    return this.share(stages.batches, stages, job, task);
  }

  /**
   * Deals out the tasks to and fro, which evens out their falling cost. So a batch always goes to the worker that
   * may have kept it. The first failure stops them all.
   */
  private async share<T>(
    count: number,
    stages: TableStages,
    job: Job,
    task: Task<T>,
  ): Promise<T[]> {
    const lanes = [this.main, ...(stages.parallel ? this.others : [])];
    const results: T[] = [];
    const done = new Array<number>(count).fill(0);
    let failed = false;
    const work = async (lane: CountsLane, seat: number) => {
      for (let round = 0; !failed; round++) {
        const index = round * lanes.length + (round % 2 === 0 ? seat : lanes.length - 1 - seat);
        if (index >= count) return;
        const onProgress = (fraction: number) => {
          done[index] = fraction;
          job.onProgress?.(done.reduce((sum, part) => sum + part) / count);
        };
        results[index] = await task(lane, index, { ...job, onProgress });
        onProgress(1);
      }
    };
    await Promise.all(lanes.map(work)).finally(() => (failed = true));
    return results;
  }
}
