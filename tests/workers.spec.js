// The counting engine in Chromium: the wasm, its workers and its caches, without the page.
/* global counting */
import { readFile } from 'node:fs/promises';

import { serveEngine, setCores } from './support/engine/serve.js';
import { expect, test } from './support/site.js';

let engine;
test.beforeAll(async () => (engine = await serveEngine()));
test.afterAll(() => engine.close());

test.beforeEach(async ({ page }) => {
  await setCores(page, 3);
  await page.goto(engine.url);
});

const KINDS = ['rooted', 'sensed'];
const data = (name) => readFile(new URL(`data/${name}`, import.meta.url), 'utf8');
const range = (from, to = from) => ({ from, to });
const rowsOf = (csv) => csv.trim().split('\n').slice(1);
const sum = (counts) => counts.reduce((total, count) => total + BigInt(count), 0n);

function table(sizes, more) {
  return { family: 'hypermaps', kind: 'rooted', sizes, totals: false, format: 'csv', ...more };
}

function grid(genus, size, more) {
  return { family: 'hypermaps', kind: 'rooted', genus, size, ...more };
}

const ask = (page, name, request) =>
  page.evaluate(([name, request]) => counting[name](request), [name, request]);

const download = (page, request) =>
  page.evaluate(async (request) => (await counting.downloadTable(request)).content.text(), request);

test('every row and sum of the appendices', async ({ page }) => {
  const sums = rowsOf(await data('sums.csv')).map((row) => row.split(','));
  const rows = { rooted: [], sensed: [] };
  for (const [kind, genus, darts, total] of sums) {
    const answer = await ask(page, 'countGrid', grid(Number(genus), Number(darts), { kind }));
    expect(answer.total).toBe(total);
    for (const { vertices, hyperedges, faces, count } of answer.cells) {
      rows[kind].push([genus, darts, vertices, hyperedges, faces, count].join());
    }
  }
  expect([sums.length, rows.rooted.length + rows.sensed.length]).toEqual([112, 2688]);
  for (const kind of KINDS) {
    expect(rows[kind].toSorted()).toEqual(rowsOf(await data(`${kind}.csv`)).toSorted());
    expect(rowsOf(await download(page, table(range(1, 14), { kind })))).toEqual(rows[kind]);
    const totals = await ask(page, 'countTotals', table(range(1, 14), { kind }));
    expect(totals.map(({ genus, size, count }) => [kind, genus, size, count].join())).toEqual(
      sums.filter((row) => row[0] === kind).map(String),
    );
  }
  expect((await ask(page, 'countGrid', grid(2, 14))).total).toBe('206254571236');
  expect((await ask(page, 'countGrid', grid(10, 36, { kind: 'sensed' }))).total).toBe(
    '14192581142969968046349060105490034806864',
  );
});

test('the terms of the OEIS', async ({ page }) => {
  const entries = JSON.parse(await data('oeis.json')).filter(
    ({ family, kind }) => family === 'hypermap' && KINDS.includes(kind),
  );
  let checked = 0;
  for (const { id, kind, genus, offset, size_shift = 0, terms = [], rows = {} } of entries) {
    const totals = await ask(page, 'countTotals', table(range(1, 30), { kind }));
    const check = (term, genus, darts) => {
      const own = totals.filter((row) => row.size === darts && [row.genus, 'all'].includes(genus));
      expect(String(sum(own.map((row) => row.count))), `${id} at ${darts}`).toBe(term);
      checked++;
    };
    terms.forEach((term, index) => {
      const darts = offset + size_shift + index;
      if (darts > 0) check(term, genus, darts);
    });
    for (const [darts, row] of Object.entries(rows)) {
      row.forEach((term, genus) => check(term, genus, Number(darts)));
    }
  }
  expect(checked).toBeGreaterThan(280);
});

for (const kind of KINDS) {
  test(`fast equals direct, cell by cell, to 40 darts: ${kind}`, async ({ page }) => {
    const request = table(range(1, 40), { kind });
    const fast = rowsOf(await download(page, request));
    const direct = rowsOf(await download(page, { ...request, method: 'direct' }));
    expect([fast.length, direct.length]).toEqual([64_680, 64_680]);
    expect(fast.filter((row, index) => row !== direct[index]).slice(0, 5)).toEqual([]);
  });
}

test('maps: fast equals direct to 24 edges, and workers share a grid of 100', async ({ page }) => {
  for (const kind of KINDS) {
    const request = table(range(0, 24), { family: 'maps', kind });
    expect(await download(page, request)).toBe(
      await download(page, { ...request, method: 'direct' }),
    );

    const { total } = await ask(page, 'countGrid', grid(33, 100, { family: 'maps', kind }));
    const totals = { family: 'maps', kind, sizes: range(100), genera: range(33) };
    expect(await ask(page, 'countTotals', totals)).toMatchObject([{ count: total }]);
  }
});

test('the grids of 100 darts add up, on several workers', async ({ page }) => {
  const factorials = [1n];
  const indecomposable = [0n];
  for (let n = 1; n <= 101; n++) {
    factorials[n] = factorials[n - 1] * BigInt(n);
    const decomposable = sum(factorials.slice(1, n).map((f, k) => f * indecomposable[n - k - 1]));
    indecomposable[n] = factorials[n] - decomposable;
  }
  let central = 1n;
  for (let k = 1n; k <= 100n; k++) central = (central * (100n + k)) / k;

  const rows = rowsOf(await download(page, table(range(100))));
  expect(sum(rows.map((row) => row.split(',')[5]))).toBe(indecomposable[101]);
  const planar = await ask(page, 'countGrid', grid(0, 100));
  expect(planar.cells).toHaveLength(5050);
  expect(BigInt(planar.total)).toBe((3n * 2n ** 99n * central) / (101n * 102n));

  const sensed = await ask(page, 'countGrid', grid(10, 100, { kind: 'sensed' }));
  const far = table(range(1, 400), { kind: 'sensed', genera: range(10) });
  const totals = await ask(page, 'countTotals', far);
  expect(totals.find(({ size }) => size === 100).count).toBe(sensed.total);
});

test('maps, unsensed hypermaps and empty grids are answered', async ({ page }) => {
  const total = async (request) => (await ask(page, 'countGrid', request)).total;
  expect(await total(grid(1, 4, { family: 'maps', kind: 'sensed' }))).toBe('46');
  expect(await total(grid(0, 7, { kind: 'unsensed' }))).toBe('954');
  expect(await ask(page, 'countGrid', grid(3, 4))).toEqual(grid(3, 4, { total: '0', cells: [] }));
});

test('a grid that is known gives the same file as one that is not', async ({ page }) => {
  for (const format of ['csv', 'json', 'bfile', 'latex']) {
    for (const [genus, size] of [
      [1, 9 + format.length],
      [30, format.length],
    ]) {
      const request = table(range(size), { genera: range(genus), format });
      const counted = await download(page, request);
      await ask(page, 'countGrid', grid(genus, size));
      expect(await download(page, request)).toBe(counted);
    }
  }
  expect(await download(page, table(range(5), { format: 'xlsx' }))).toMatch(/^PK/);
});

test('each limit is accepted, and one step past it is refused by name', async ({ page }) => {
  const { counts } = await ask(page, 'countLimits');
  expect(counts).toHaveLength(6);
  for (const { family, kind, grids, totals, lowGenusTotals } of counts) {
    for (const [name, { size, genus }] of Object.entries({ grids, totals, lowGenusTotals })) {
      const more = { family, kind, totals: name !== 'grids', genera: range(0, genus) };
      expect((await ask(page, 'tableSize', table(range(size), more))).rows).toBeGreaterThan(0);
      await expect(download(page, table(range(size + 1), more))).rejects.toThrow(
        `is ${size}, and this asks for ${size + 1}`,
      );
    }
  }
  expect((await ask(page, 'tableSize', table(range(1, 100)))).rows).toBe(2_254_200);
});

test('a download outlives the sliders, shows progress and can be cancelled', async ({ page }) => {
  const outcome = await page.evaluate(
    async ([whole, grids]) => {
      const fractions = [];
      const file = counting.downloadTable(whole, { onProgress: (done) => fractions.push(done) });
      const moves = grids.map(() => new AbortController());
      const answers = grids.map((request, move) => {
        moves[move - 1]?.abort();
        return counting.countGrid(request, { signal: moves[move].signal });
      });
      const settled = (await Promise.allSettled(answers)).map(({ status }) => status);

      const cancel = new AbortController();
      const job = { signal: cancel.signal, onProgress: () => cancel.abort() };
      const cancelled = await counting.downloadTable(whole, job).catch((error) => error.name);
      const lines = (await (await file).content.text()).split('\n').length;
      return { settled, cancelled, fractions, lines };
    },
    [table(range(1, 60)), [grid(15, 100), grid(15, 99), grid(2, 14)]],
  );
  expect(outcome.settled).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(outcome.cancelled).toBe('AbortError');
  expect(outcome.fractions).toEqual(outcome.fractions.toSorted((a, b) => a - b));
  expect(outcome.fractions.at(-1)).toBeCloseTo(1);
  expect(outcome.lines).toBe((await ask(page, 'tableSize', table(range(1, 60)))).rows + 2);
});
