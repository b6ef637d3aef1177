// What the page is fetching for itself. The offline store waits for it, so as not to share the connection.

/** One fetch often leads to the next after a moment, as the grid does to its picture. This outlasts such a gap. */
const QUIET_MS = 1000;

const underWay = new Set<Promise<unknown>>();
let begun = 0;

/** Notes a fetch, or work whose answer leads to one, and hands it back. */
export function trackFetch<T>(fetching: Promise<T>): Promise<T> {
  const end = () => underWay.delete(fetching);
  begun += 1;
  underWay.add(fetching);
  fetching.then(end, end);
  return fetching;
}

/** Resolves once every fetch has ended, well or badly, and no other has begun for a while. */
export async function allFetched(): Promise<void> {
  let begunBefore: number;
  do {
    begunBefore = begun;
    await Promise.allSettled(underWay);
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    // The browser fetches a font by itself, once some text needs it.
    if (document.fonts.status === 'loading') void trackFetch(document.fonts.ready);
  } while (begun !== begunBefore);
}
