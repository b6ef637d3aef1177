import { afterEach, expect, test, vi } from 'vitest';

import { parseProgress } from './progress';

const NOTHING = { lessons: [], solved: [] };

async function withStorage(storage: Pick<Storage, 'getItem' | 'setItem'>) {
  vi.resetModules();
  vi.stubGlobal('localStorage', storage);
  return import('./progress');
}

afterEach(() => vi.unstubAllGlobals());

test('corrupt text is no progress', () => {
  for (const text of [null, '', '{', 'null', '7', '[]', '{"lessons":["darts"]}']) {
    expect(parseProgress(text)).toEqual(NOTHING);
  }
});

test('the sound parts of a damaged record are kept', () => {
  const text = '{"version":1,"lessons":["darts",3,null],"solved":"all"}';
  expect(parseProgress(text)).toEqual({ lessons: ['darts'], solved: [] });
});

test("a later version's record is never overwritten", async () => {
  const setItem = vi.fn();
  const store = await withStorage({ getItem: () => '{"version":2}', setItem });
  store.record('lessons', 'darts');
  expect(setItem).not.toHaveBeenCalled();
  expect([store.progress.value.lessons, store.isKept.value]).toEqual([['darts'], false]);
});

test('progress lasts for the visit when storage is full', async () => {
  const setItem = () => {
    throw new Error('quota');
  };
  const store = await withStorage({ getItem: () => null, setItem });
  store.record('lessons', 'darts');
  store.record('lessons', 'faces');
  expect([store.progress.value.lessons, store.isKept.value]).toEqual([['darts', 'faces'], false]);
});

test('what another tab saved is kept', async () => {
  let text = '';
  const store = await withStorage({ getItem: () => text, setItem: (_, value) => (text = value) });
  text = '{"version":1,"lessons":["faces"],"solved":[]}';
  store.record('lessons', 'darts');
  expect(JSON.parse(text)).toEqual({ version: 1, lessons: ['faces', 'darts'], solved: [] });
});

test('what storage once refused is saved later, beside what another tab saved', async () => {
  let text = '';
  const setItem = vi.fn((_: string, value: string) => {
    text = value;
  });
  setItem.mockImplementationOnce(() => {
    throw new Error('quota');
  });
  const store = await withStorage({ getItem: () => text, setItem });
  store.record('lessons', 'darts');
  text = '{"version":1,"lessons":["faces"],"solved":[]}';
  store.record('lessons', 'large');
  expect(parseProgress(text)?.lessons).toEqual(['faces', 'darts', 'large']);
  expect(store.isKept.value).toBe(true);
});
