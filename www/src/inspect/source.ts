// Putting another hypermap on the page, and the way back through the editor's changes.
import { signal } from '@preact/signals';

import { quickLane } from '../engine/explore';
import type { Job } from '../engine/protocol';
import { type NavigateOptions, type Params, route, updateParams } from '../state/route';
import { historyOf } from '../ui/editor/history';
import type { Named } from '../ui/editor/useEdits';
import { textForLink } from './longTexts';
import { NO_SOURCE, readView, SOURCE_PARAMS } from './view';

/** The view stays, even one that only the last example implied. */
export function showSource(source: Params, options?: NavigateOptions): void {
  const { params } = route.peek();
  const { shown } = readView(params);
  const view = shown === 'flat' && !params.has('view') ? undefined : shown;
  updateParams({ ...NO_SOURCE, view, ...source }, options);
}

/** A hypermap in cycles, with the names of its darts. */
export async function textSource(named: Named, job?: Job): Promise<Params> {
  return { text: textForLink(await quickLane.call('writeCycles', [named], job)) };
}

/** The sources that edits have led through. They outlast the editor, and a visit to another page. */
const edited = signal<Params[]>([]);

function inOrder(source: Params): Params {
  return Object.fromEntries(SOURCE_PARAMS.map((name) => [name, source[name]]));
}

function history() {
  const present = inOrder(Object.fromEntries(route.value.params));
  return historyOf(present, [edited.value, (sources) => (edited.value = sources)], showSource);
}

/** Keeps black vertices when the text that asked for them is replaced by an edit or a dual. */
export function keptColours(blackVertices: boolean): Params {
  return { 'vertex-colour': blackVertices ? 'black' : undefined };
}

export async function showEdited(named: Named, blackVertices: boolean): Promise<void> {
  const { R, L } = named.hypermap;
  const source = named.names ? await textSource(named) : { R: R.join(), L: L.join() };
  history().record(inOrder(source));
  showSource({ ...source, ...keptColours(blackVertices) });
}

/** Brings back what the last edit replaced, down to the comments in its text. Undefined if there is none. */
export function undoEdit(): (() => void) | undefined {
  return history().undo;
}
