import { expect, test, vi } from 'vitest';

import { host } from './host';
import { Lane } from './lane';

vi.mock('./compile', () => ({ compile: () => Promise.resolve({}) }));

/** A lane whose workers run on this thread, and the workers that it has started. */
function localLane() {
  const workers = [];
  const spawn = () => {
    const worker = { postMessage: (data) => scope.onmessage({ data }), terminate: vi.fn() };
    const scope = { postMessage: (data) => setTimeout(() => worker.onmessage({ data })) };
    vi.stubGlobal('self', scope);
    vi.stubGlobal('navigator', {});
    host({ default: () => Promise.resolve(), double: (number) => 2 * number });
    workers.push(worker);
    return worker;
  };
  return { lane: new Lane(spawn, ''), workers };
}

test('a method that the worker lacks is a fault, and the next call works', async () => {
  const { lane } = localLane();
  for (const method of ['triple', 'toString']) {
    await expect(lane.call(method, [1])).rejects.toThrow(`no method "${method}"`);
  }
  expect(await lane.call('double', [2])).toBe(4);
});

test('closing ends the running call and the queued ones, and starts no worker', async () => {
  const { lane, workers } = localLane();
  await lane.call('double', [0]);
  const calls = Promise.allSettled([1, 2, 3].map((number) => lane.call('double', [number])));
  lane.close();
  expect((await calls).map(({ reason }) => reason?.name)).toEqual(Array(3).fill('AbortError'));
  await expect(lane.call('double', [4])).rejects.toThrow('closed');
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1]);
});
