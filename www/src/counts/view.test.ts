import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

import { rounded } from '../ui/magnitude';
import { extentOf, TriangleGeometry, withEmptyCells } from './grid/triangle/geometry';
import { readView, viewParams } from './view';

vi.mock('../state/route', () => ({}));

const reach = {
  grids: { size: 20, genus: 9 },
  totals: { size: 40, genus: 19 },
  lowGenusTotals: { size: 90, genus: 3 },
};
const limits = {
  degrees: { darts: 16, edges: 8, unsensedDarts: 9 },
  counts: ['hypermaps', 'maps'].flatMap((family) =>
    ['rooted', 'sensed', 'unsensed'].map((kind) => ({ family, kind, ...reach })),
  ),
};

test('any link gives a view within reach, whose own link reads back cleanly', () => {
  const name = fc.constantFrom(
    'family',
    'kind',
    'view',
    'genus',
    'darts',
    'edges',
    'vertices',
    'hyperedges',
    'faces',
    'vertex-degrees',
    'hyperedge-degrees',
    'face-degrees',
    'chosen-vertices',
    'chosen-hyperedges',
    '__proto__',
  );
  const value = fc.oneof(
    fc.integer({ min: -2, max: 12 }).map(String),
    fc.constantFrom('1,3', '2..5', '5..2', '4,4', '3,3,2', ','),
    fc.bigInt().map(String),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('maps', 'sensed', 'unsensed', 'total', 'table', 'triangle'),
  );
  const property = fc.property(fc.array(fc.tuple(name, value), { size: 'medium' }), (pairs) => {
    const { view } = readView(new URLSearchParams(pairs), limits);
    expect(view.size).toBeLessThanOrEqual(
      view.display !== 'total' ? 20 : view.genus <= 3 ? 90 : 40,
    );
    expect(Math.min(view.genus + 1, view.size, view.cell?.faces ?? 1)).toBeGreaterThanOrEqual(1);
    const written = Object.entries(viewParams(view)).filter(([, value]) => value !== undefined);
    expect(readView(new URLSearchParams(written), limits)).toEqual({ view, problems: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('each cell of the triangle is found under its own centre, and arrows stay inside', () => {
  const triangle = new TriangleGeometry(9, 30, { x: 200, y: 20 });
  expect(triangle.cell(triangle.middle().vertices, triangle.middle().faces)).toEqual(
    triangle.middle(),
  );
  for (let vertices = 1; vertices <= 9; vertices++) {
    for (let faces = 1; faces <= 10 - vertices; faces++) {
      const cell = triangle.cell(vertices, faces);
      const { x, y } = triangle.centre(cell);
      expect(triangle.cellAt({ x: x + 9, y: y - 9 })).toEqual(cell);
      expect(triangle.step(cell, 'ArrowUp')?.vertices).toBe(
        vertices < 9 ? vertices + 1 : undefined,
      );
      expect(triangle.step(cell, 'ArrowDown')?.vertices).toBe(
        vertices > 1 ? vertices - 1 : undefined,
      );
    }
  }
});

test('rounding carries into the exponent', () => {
  expect(rounded('99960', 3)).toEqual({ mantissa: '1.00', exponent: 5 });
  expect(rounded(`123${'9'.repeat(400)}`, 3)).toEqual({ mantissa: '1.24', exponent: 402 });
});

test('under a restriction, the triangle is the least that holds the cells', () => {
  const cells = [
    { vertices: 8, hyperedges: 12, faces: 6, count: '5' },
    { vertices: 10, hyperedges: 15, faces: 1, count: '7' },
  ];
  const { side, least } = extentOf(cells);
  expect([side, least]).toEqual([6, { vertices: 8, hyperedges: 12, faces: 1 }]);
  const whole = withEmptyCells(cells);
  expect(whole).toHaveLength(21);
  expect(whole).toEqual(expect.arrayContaining(cells));
  const triangle = new TriangleGeometry(side, 30, { x: 200, y: 20 }, least);
  for (const cell of whole) expect(cell).toMatchObject(triangle.cellAt(triangle.centre(cell)));
  expect(triangle.centre({ vertices: 13, hyperedges: 12, faces: 1 })).toEqual({ x: 200, y: 20 });
  expect(triangle.cell(7, 1)).toBeUndefined();
});
