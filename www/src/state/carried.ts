// The kind, the family, the genus, the size and the degrees allowed go along from one page to another, through the header's tabs.
import { effect, signal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';

import type { Restricted } from '../engine/counts';
import type { CountExtent, Family, Kind, Limits, Parameter } from '../engine/explore';
import { countLimit, leastSize, listLimit } from './families';
import { selectionParams } from './links';
import { ownParams, type Params, route } from './route';

/** A page gives only what it sets, and the rest stays as another page left it. */
interface Shown extends Restricted {
  family?: Family;
  kind?: Kind;
  genus?: number | undefined;
  darts?: number;
  edges?: number;
  /** Of a closed form. */
  parameter?: Parameter;
}

/** A genus that comes without a size gets this many more than it needs, so that its grid has some cells. */
const SPARE_SIZE = 4;

const carried = signal<{ shown: Shown; limits: Limits } | undefined>(undefined);

/** The hypermap that was last inspected, to which that tab returns from another page. */
let inspected: Params = {};
effect(() => {
  if (route.value.page === 'inspect') inspected = ownParams(route.value);
});

function sizeName(family: Family) {
  return family === 'maps' ? 'edges' : 'darts';
}

/** A family with its size. */
export function sized(family: Family, size: number): Shown {
  return { family, [sizeName(family)]: size };
}

function merged(earlier: Shown, latest: Shown): Shown {
  const shown = { ...earlier, ...latest };
  const { family = 'hypermaps', genus } = shown;
  const name = sizeName(family);
  if (genus === undefined || name in latest) return shown;
  const least = leastSize(family, genus);
  return (shown[name] ?? 0) > least ? shown : { ...shown, [name]: least + SPARE_SIZE };
}

export function useCarried(latest: Shown, limits: Limits): void {
  useLayoutEffect(() => {
    carried.value = { shown: merged(carried.peek()?.shown ?? {}, latest), limits };
  }, [JSON.stringify(latest)]);
}

function atMost(most: number, value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.min(value, most);
}

function closedFormParams({ family, genus, darts, parameter }: Shown, limits: Limits): Params {
  const isOutOfReach = parameter === 'pqr' && (genus ?? 0) > limits.genusInPqr;
  return {
    genus: atMost(limits.genusByDarts, genus),
    darts: family === 'maps' ? undefined : atMost(limits.totalDarts, darts),
    parameter: parameter === 't' || isOutOfReach ? undefined : parameter,
  };
}

/** The largest genus and size on a page that shows a selection. */
function pageLimit(page: string, shown: Shown, limits: Limits): CountExtent | undefined {
  const { family = 'hypermaps', kind = 'rooted' } = shown;
  if (page === 'counts') return countLimit(limits, { family, kind })?.grids;
  if (page === 'gallery') return { genus: limits.listedDarts, size: listLimit(limits, family) };
  return undefined;
}

/** The parameters of a page's tab, within that page's limits. */
export function carriedParams(page: string): Params {
  if (page === 'inspect') return route.value.page === page ? {} : inspected;
  if (!carried.value) return {};
  const { shown, limits } = carried.value;
  if (page === 'series') return closedFormParams(shown, limits);
  const { family = 'hypermaps', kind, degrees } = shown;
  const most = pageLimit(page, shown, limits);
  if (!most) return {};
  const genus = atMost(most.genus, shown.genus);
  const size = atMost(most.size, shown[sizeName(family)]);
  return selectionParams({ family, kind, genus, size, degrees });
}
