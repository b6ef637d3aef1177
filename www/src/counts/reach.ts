// How far the controls go. The limits themselves come from the core.
import type { CountExtent, Limits, Reach, RestrictedPlace } from '../engine/counts';
import { countLimit } from '../state/families';

type Sliders = RestrictedPlace & { display: string };

export function limitOf(limits: Limits, place: RestrictedPlace): Reach {
  const limit = countLimit(limits, place);
  if (!limit) throw new Error(`${place.kind} ${place.family} are not counted`);
  return limit;
}

/** The end of each slider, while the other stays where it is. */
export function sliderReach(limits: Limits, view: Sliders): CountExtent {
  const { display, genus, size } = view;
  const { grids, totals, lowGenusTotals } = limitOf(limits, view);
  if (display !== 'total') return grids;
  return {
    size: genus <= lowGenusTotals.genus ? lowGenusTotals.size : totals.size,
    genus: size <= totals.size ? totals.genus : lowGenusTotals.genus,
  };
}

/** A rectangle around the view in which every genus goes with every size. */
export function overviewReach(limits: Limits, view: Sliders): CountExtent {
  const { display, size } = view;
  const { grids, totals, lowGenusTotals } = limitOf(limits, view);
  if (display !== 'total') return grids;
  return size <= totals.size ? totals : lowGenusTotals;
}
