// An embedded view has no navigation to come back by, so a link that leaves it opens the whole site in a new tab.
import { isOn, parseRoute, type Route, route, routeHash } from '../state/route';

/** Each lesson, each exercise and each set is a view of its own. */
function viewOf({ page, params }: Route): string {
  return [page, params.get('lesson'), params.get('exercise'), params.get('set')].join();
}

export function openLeavingLinkInNewTab(event: MouseEvent): void {
  if (!isOn('embed') || !(event.target instanceof Element)) return;
  const hash = event.target.closest('a')?.getAttribute('href');
  if (!hash?.startsWith('#/')) return;
  const destination = parseRoute(hash);
  if (viewOf(destination) === viewOf(route.value)) return;
  event.preventDefault();
  event.stopPropagation();
  destination.params.delete('embed');
  open(routeHash(destination), '_blank', 'noopener');
}
