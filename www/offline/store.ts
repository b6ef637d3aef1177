// The names of the caches in which a browser stores the site. Each copy of the site has its own scope.

/**
 * It must not contain "-precache-". Workbox's own clean-up, in any app further up the same host, deletes every
 * cache that is so named.
 */
export function storeName(scope: string): string {
  return `hypermap-explorer-site-${scope}`;
}

/** Workbox's default, which earlier releases left in visitors' browsers. */
export function formerStoreName(scope: string): string {
  return `workbox-precache-v2-${scope}`;
}
