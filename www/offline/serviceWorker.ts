// Stores every file of the site, and answers from that store. src/shell/offline.tsx is the page's side.
import { clientsClaim, setCacheNameDetails } from 'workbox-core';
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

import { formerStoreName, storeName } from './store.ts';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by plugin.ts. */
declare const SITE_FILES: PrecacheEntry[];

const { scope } = self.registration;

self.addEventListener('message', ({ data }: { data: { type?: string } | null }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
// By its exact name, since another copy of the site may lie in a folder below this one.
self.addEventListener('activate', (event) => {
  event.waitUntil(caches.delete(formerStoreName(scope)));
});
clientsClaim();
setCacheNameDetails({ prefix: '', precache: storeName(scope), suffix: '' });
// Other addresses go to the server: routes live in the hash, and the site may share its folder with a course's pages.
precacheAndRoute(SITE_FILES, { ignoreURLParametersMatching: [/./] });
