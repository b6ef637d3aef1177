// Stores every file of the site, and answers from that store. src/shell/offline.tsx is the page's side.
import { clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by plugin.ts. */
declare const SITE_FILES: PrecacheEntry[];

self.addEventListener('message', ({ data }: { data: { type?: string } | null }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
clientsClaim();
// Other addresses go to the server: routes live in the hash, and the site may share its folder with a course's pages.
precacheAndRoute(SITE_FILES, { ignoreURLParametersMatching: [/./] });
cleanupOutdatedCaches();
