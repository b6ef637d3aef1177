// Browsers refuse very long addresses, so a very long text stays in memory, and the link names it.

/** Even with every character escaped, a link stays below a megabyte. */
const LINK_BYTES = 150_000;
/** How many steps of history can still show their long text. */
const KEPT = 8;
const PREFIX = 'too-long-for-a-link-';

const kept = new Map<string, string>();

export function fitsLink(text: string): boolean {
  return text.length <= LINK_BYTES && new TextEncoder().encode(text).length <= LINK_BYTES;
}

export function textForLink(text: string): string {
  if (fitsLink(text)) return text;
  const name = PREFIX + Math.random().toString(36).slice(2);
  kept.set(name, text);
  for (const old of [...kept.keys()].slice(0, -KEPT)) kept.delete(old);
  return name;
}

/** Undefined for a long text that is no longer in memory. */
export function textFromLink(value: string): string | undefined {
  return value.startsWith(PREFIX) ? kept.get(value) : value;
}
