// How far the controls go. The limits themselves come from the core.
import type { CountExtent, CountLimit, CountLimits, Family, Kind } from '../engine/counting';
import type { CountsView } from './view';

export function limitOf({ counts }: CountLimits, family: Family, kind: Kind): CountLimit {
  const limit = counts.find((limit) => limit.family === family && limit.kind === kind);
  if (!limit) throw new Error(`${kind} ${family} are not counted`);
  return limit;
}

/** The end of each slider, while the other stays where it is. */
export function sliderReach(
  limits: CountLimits,
  { family, kind, display, genus, size }: CountsView,
): CountExtent {
  const { grids, totals, lowGenusTotals } = limitOf(limits, family, kind);
  if (display !== 'total') return grids;
  return {
    size: genus <= lowGenusTotals.genus ? lowGenusTotals.size : totals.size,
    genus: size <= totals.size ? totals.genus : lowGenusTotals.genus,
  };
}

/** A rectangle around the view in which every genus goes with every size. */
export function overviewReach(
  limits: CountLimits,
  { family, kind, display, size }: CountsView,
): CountExtent {
  const { grids, totals, lowGenusTotals } = limitOf(limits, family, kind);
  if (display !== 'total') return grids;
  return size <= totals.size ? totals : lowGenusTotals;
}
