// The Projector switch belongs to the tab: a link that is opened there leaves it as the lecturer set it.
import { recallInTab, rememberInTab } from './tabStorage';

let setting = recallInTab('projector') ?? 'unset';

function setSwitch(next: 'on' | 'off' | 'unset'): void {
  setting = next;
  rememberInTab('projector', next);
}

export function rememberProjector(isOn: boolean): void {
  setSwitch(isOn ? 'on' : 'off');
}

/**
 * Makes the parameters of a link that has just been opened agree with the switch, and says whether they changed.
 * A new link may still ask for the projector; one that Back returns to may not.
 */
export function applyProjector(params: URLSearchParams, isRevisited: boolean): boolean {
  if (params.has('embed')) return false;
  if (setting === 'on' && !params.has('projector')) {
    params.set('projector', '1');
    return true;
  }
  if (setting !== 'off' || !params.has('projector')) return false;
  if (isRevisited) params.delete('projector');
  else setSwitch('unset');
  return isRevisited;
}
