import type { Limits, RestrictedPlace } from '../engine/counts';
import { listLimit } from '../state/families';
import { galleryLink } from '../state/links';
import { sizeInWords } from '../ui/words';

interface Props {
  place: RestrictedPlace;
  limits: Limits;
  class?: string;
  children: string;
}

/** A link to the list behind a count. Counts reach further than lists, and there it says so. */
export function GalleryLink({ place, limits, ...link }: Props) {
  const most = listLimit(limits, place.family);
  if (place.size <= most) return <a href={galleryLink(place)} {...link} />;
  return <small>The Gallery’s lists stop at {sizeInWords(place.family, most)}.</small>;
}
