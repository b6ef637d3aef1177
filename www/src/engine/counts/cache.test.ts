import { expect, test } from 'vitest';

import type { Job } from '../protocol';
import { AnswerCache } from './cache';

const tick = () => new Promise((resolve) => setTimeout(resolve, 5));

/** Work that ends when the test says so, and records each start. */
function slowWork() {
  const starts: { job: Job; finish: (answer: string) => void }[] = [];
  const work = (job: Job) => new Promise<string>((finish) => starts.push({ job, finish }));
  return { starts, work };
}

const lengths = (capacity: number) => new AnswerCache<string>(capacity, (answer) => answer.length);

test('a request that is aborted and made again keeps its work', async () => {
  const answers = lengths(10);
  const { starts, work } = slowWork();
  const first = new AbortController();
  const aborted = answers.get('key', { signal: first.signal }, work);
  first.abort();
  const fractions: number[] = [];
  const again = answers.get('key', { onProgress: (fraction) => fractions.push(fraction) }, work);
  await expect(aborted).rejects.toThrow('aborted');
  await tick();
  expect(starts.map(({ job }) => job.signal?.aborted)).toEqual([false]);
  starts[0]?.job.onProgress?.(0.5);
  starts[0]?.finish('done');
  expect([await again, fractions]).toEqual(['done', [0.5]]);
});

test('work stops once nobody waits for it, and can start afresh', async () => {
  const answers = lengths(10);
  const { starts, work } = slowWork();
  const only = new AbortController();
  const aborted = answers.get('key', { signal: only.signal }, work);
  only.abort();
  await expect(aborted).rejects.toThrow('aborted');
  await tick();
  void answers.get('key', {}, work);
  expect(starts.map(({ job }) => job.signal?.aborted)).toEqual([true, false]);
});

test('a failure is not remembered', async () => {
  const answers = lengths(10);
  await expect(answers.get('key', {}, () => Promise.reject(new Error('died')))).rejects.toThrow();
  expect(await answers.get('key', {}, () => Promise.resolve('fine'))).toBe('fine');
});

test('the least recently used answers make room', async () => {
  const answers = lengths(6);
  for (const key of ['aa', 'bb', 'cc', 'aa', 'ddd']) {
    await answers.get(key, {}, () => Promise.resolve(key));
  }
  expect(['aa', 'bb', 'cc', 'ddd'].filter((key) => answers.peek(key))).toEqual(['aa', 'ddd']);
});
