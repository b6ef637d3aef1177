// A list, split into its Galois orbits. The enumeration module gives the list, and the belyi module the orbits.
import { exactLane, type ShownField } from '../engine/belyi';
import { type GalleryItem, type GallerySource, slowLane } from '../engine/enumeration';
import { type Job, Refusal } from '../engine/protocol';

export interface FoundOrbits {
  orbits: { field: ShownField; items: GalleryItem[] }[];
  /** The hypermaps whose orbits are out of reach, by the reason. */
  unsplit: Map<string, GalleryItem[]>;
}

function addTo<Item>(lists: Map<string, Item[]>, key: string, items: Item[]): void {
  lists.set(key, [...(lists.get(key) ?? []), ...items]);
}

/** The whole list, unless it is longer than can be grouped. */
async function wholeList(source: GallerySource, signal: AbortSignal): Promise<GalleryItem[]> {
  const most = await exactLane.call('mostGroupedByOrbit', [], { signal });
  const items: GalleryItem[] = [];
  while (items.length <= most) {
    const request = { source, position: String(items.length + 1), count: most + 1 - items.length };
    const page = await slowLane.call('galleryItems', [request], { signal });
    items.push(...page.items);
    if (page.ended && items.length <= most) return items;
  }
  throw new Refusal(
    `Lists of up to ${most} can be grouped by Galois orbit, and this one is longer. ` +
      'Choose a shorter list, or another grouping.',
  );
}

/** A pattern may match several passports. Each is split by itself, since conjugates share theirs. */
export async function findOrbits(source: GallerySource, job: Required<Job>): Promise<FoundOrbits> {
  const { signal } = job;
  const list = await wholeList(source, signal);
  const passports = new Map<string, GalleryItem[]>();
  for (const item of list) addTo(passports, item.passport ?? '', [item]);

  const found: FoundOrbits = { orbits: [], unsplit: new Map() };
  let finished = 0;
  for (const items of passports.values()) {
    const onProgress = (done: number) =>
      job.onProgress((finished + done * items.length) / list.length);
    const request = { hypermaps: items.map((item) => item.hypermap) };
    try {
      const { orbits } = await exactLane.call('galoisOrbits', [request], { signal, onProgress });
      for (const { field, members } of orbits) {
        found.orbits.push({ field, items: items.filter((_, place) => members.includes(place)) });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      addTo(found.unsplit, error.message, items);
    }
    finished += items.length;
    job.onProgress(finished / list.length);
  }
  return found;
}
