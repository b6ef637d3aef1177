// The service worker keeps one whole version of the site. A newer one waits until it is asked for or
// every tab is closed, and each open tab then reloads, so that two versions never mix.
import { signal } from '@preact/signals';

import { storeName } from '../../offline/store';
import { allFetched } from '../engine/fetching';
import { Notice } from '../ui/Notice';

const waitingVersion = signal<ServiceWorker | null>(null);

/** A local port passes from project to project. If another now answers there, the stored site steps aside. */
async function leaveTakenPort(): Promise<boolean> {
  if (!/^(127\.0\.0\.1|localhost|\[::1\])$/.test(location.hostname)) return false;
  const answer = await fetch('./sw.js', { cache: 'no-store' }).catch(() => undefined);
  if (!answer || (await answer.text()).includes('/counts_bg-')) return false;
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration) return false;
  await registration.unregister();
  await caches.delete(storeName(registration.scope));
  location.reload();
  return true;
}

/** The worker of a folder further up the host controls this page too, until the page has its own. */
function hasOwnWorker(): boolean {
  return navigator.serviceWorker.controller?.scriptURL === new URL('./sw.js', location.href).href;
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  if (hasOwnWorker() && (await leaveTakenPort())) return;
  let controlled = hasOwnWorker();
  workers.addEventListener('controllerchange', () => {
    if (controlled) location.reload();
    controlled = hasOwnWorker();
  });
  // Storing the whole site waits until the page has had the connection to itself.
  await allFetched();
  const registration = await workers.register('./sw.js');
  const look = () => {
    waitingVersion.value = controlled ? registration.waiting : null;
  };
  const watch = () => registration.installing?.addEventListener('statechange', look);
  registration.addEventListener('updatefound', watch);
  watch();
  look();
}

// Plain http and private windows have no service workers. The site then simply needs its server.
if (import.meta.env.PROD) register().catch(() => undefined);

export function UpdateNotice() {
  const version = waitingVersion.value;
  if (!version) return null;
  const update = (
    <button class="button small" onClick={() => version.postMessage({ type: 'SKIP_WAITING' })}>
      Update
    </button>
  );
  return (
    <Notice action={update}>A new version of the site is ready. Updating keeps this view.</Notice>
  );
}
