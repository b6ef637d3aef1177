// The genus and the size go along from one page to another, through the header's tabs.
import { signal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';

import type { Limits, Selection } from '../engine/explore';
import { countLimit, listLimit } from './families';
import { selectionParams } from './links';
import type { Params } from './route';

/** What the last of those pages showed. A page leaves out what it does not set. */
type Shown = Pick<Selection, 'family'> & Partial<Pick<Selection, 'kind' | 'genus' | 'size'>>;

const carried = signal<{ shown: Shown; limits: Limits } | undefined>(undefined);

export function useCarried(shown: Shown | undefined, limits: Limits): void {
  useLayoutEffect(() => {
    carried.value = shown && { shown, limits };
  }, [JSON.stringify(shown)]);
}

/** The parameters of a page's tab, within that page's limits. */
export function carriedParams(page: string): Params {
  if (!carried.value) return {};
  const { shown, limits } = carried.value;
  const { family, kind, genus, size } = shown;
  const within = (most: { genus: number; size: number }) => ({
    genus: genus === undefined ? undefined : Math.min(genus, most.genus),
    size: size === undefined ? undefined : Math.min(size, most.size),
  });
  if (page === 'series') {
    const { genus, size } = within({ genus: limits.genusByDarts, size: limits.totalDarts });
    return { genus, darts: family === 'hypermaps' ? size : undefined };
  }
  const most = {
    counts: countLimit(limits, { family, kind: kind ?? 'rooted' })?.grids,
    gallery: { genus: limits.listedDarts, size: listLimit(limits, family) },
  }[page];
  return most ? selectionParams({ family, kind, ...within(most) }) : {};
}
