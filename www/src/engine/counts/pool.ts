import type { Job } from '../protocol';
import {
  type CountLayer,
  countsLane,
  type FilePart,
  type TableRequest,
  type TableStages,
} from './lane';

type CountsLane = ReturnType<typeof countsLane>;

export interface TableFile {
  content: Blob;
  /** What a user should know about it. Each completes the sentence "The file is saved, but …". */
  warnings: string[];
}

/** A worker's place in a piece of shared work. */
interface Seat<T> {
  /** Which task it takes in a round. */
  pick: (round: number) => number;
  run: (task: number, job: Job) => Promise<T>;
}

/** The largest grid of hypermaps has six batches of primes. */
const MAX_WORKERS = 6;

/** How far the workers may run ahead of the browser's store of blobs. */
const PARTS_IN_TRANSIT = 8;

function concatenate(arrays: Int32Array[]): Int32Array<ArrayBuffer> {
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

/** A blob can be read only once the browser has moved it from the page's memory to its own store. */
function whenStored(blob: Blob): Promise<unknown> {
  const stored = blob.slice(0, 1).arrayBuffer();
  return stored.catch((cause: unknown) => {
    throw new Error('The browser has no room for this file. Ask for a smaller table.', { cause });
  });
}

/** The results of `count` tasks, in order. The first failure stops them all. */
async function share<T>(count: number, seats: Seat<T>[], job: Job): Promise<T[]> {
  const results: T[] = [];
  const done = new Array<number>(count).fill(0);
  let failed = false;
  const work = async ({ pick, run }: Seat<T>) => {
    for (let round = 0; !failed; round++) {
      const task = pick(round);
      if (task >= count) return;
      const onProgress = (fraction: number) => {
        done[task] = fraction;
        job.onProgress?.(done.reduce((sum, part) => sum + part) / count);
      };
      results[task] = await run(task, { ...job, onProgress });
      onProgress(1);
    }
  };
  await Promise.all(seats.map(work)).finally(() => (failed = true));
  return results;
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
      answer = await this.main.call('count', [request, false, residues], job, [residues.buffer]);
    }
    return answer.layers;
  }

  /** Shows `take` each part of a table. Its text is overwritten once `take` is done. */
  async parts<T>(
    request: TableRequest,
    job: Job,
    take: (part: FilePart) => Promise<T>,
  ): Promise<T[]> {
    const stages = await this.main.call('tableStages', [request], job);
    const split = stages.firstStagePercent / 100;
    let unread = await this.residues(request, stages, within(job, 0, split));
    const parts = stages.shares.map((shares) => {
      const taken = unread.map((batch, index) => batch.subarray(0, shares[index]));
      unread = unread.map((batch, index) => batch.subarray(shares[index]));
      return taken;
    });

    let next = 0;
    const seat = (lane: CountsLane): Seat<T> => {
      // One buffer goes to and fro, since new memory costs as much as making the text that fills it.
      let buffer = new ArrayBuffer(0);
      const run = async (part: number, partJob: Job) => {
        const residues = concatenate(parts[part] ?? []);
        const moved = [residues.buffer, buffer];
        const written = await lane.call(
          'tablePart',
          [request, part, residues, buffer],
          partJob,
          moved,
        );
        buffer = written.text.buffer;
        return take(written);
      };
      return { pick: () => next++, run };
    };
    // With two seats, a worker writes one part while the page takes another.
    const lanes = this.lanes(stages);
    return share(parts.length, [...lanes, ...lanes].map(seat), within(job, split, 1));
  }

  /** The file of a table. */
  async write(request: TableRequest, job: Job): Promise<TableFile> {
    const made: Blob[] = [];
    const warnings: string[] = [];
    const blobs = await this.parts(request, job, async (part) => {
      warnings.push(...part.warnings);
      const blob = new Blob([part.text]);
      const earlier = made.at(-PARTS_IN_TRANSIT);
      made.push(blob);
      if (earlier) await whenStored(earlier);
      return blob;
    });
    const content = new Blob(blobs);
    await whenStored(content);
    return { content, warnings };
  }

  /** Ends the workers, which frees their memory. */
  close(): void {
    for (const lane of [this.main, ...this.others]) lane.close();
  }

  private lanes(stages: TableStages): CountsLane[] {
    return [this.main, ...(stages.parallel ? this.others : [])];
  }

  /** Dealing to and fro evens out the falling cost, and a batch always goes to the worker that may have kept it. */
  private residues(request: TableRequest, stages: TableStages, job: Job): Promise<Int32Array[]> {
    const seats = this.lanes(stages).map((lane, place, { length }): Seat<Int32Array> => ({
      pick: (round) => round * length + (round % 2 === 0 ? place : length - 1 - place),
      run: (batch, batchJob) => lane.call('tableResidues', [request, batch], batchJob),
    }));
    return share(stages.batches, seats, job);
  }
}
