// The folds that are open are part of the link, as `open=why,sequence`.
import { computed } from '@preact/signals';

import { route, updateParams } from './route';

/** It changes only with a fold, so that what reads it is not rendered again at each move of a slider. */
const openParam = computed(() => route.value.params.get('open') ?? '');

function openFolds(): string[] {
  return openParam.value.split(',').filter(Boolean);
}

export function isFoldOpen(name: string): boolean {
  return openFolds().includes(name);
}

export function setFoldOpen(name: string, isOpen: boolean): void {
  const others = openFolds().filter((other) => other !== name);
  const open = isOpen ? [...others, name] : others;
  updateParams({ open: open.join() || undefined }, { replace: true });
}
