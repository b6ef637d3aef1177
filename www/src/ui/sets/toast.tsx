// One message at the foot of the screen. It lies outside the pages, so that the shell need not load it.
import './toast.css';

import { effect } from '@preact/signals';
import { X } from 'lucide-preact';
import { type ComponentChildren, render } from 'preact';

import { route } from '../../state/route';
import { Notice } from '../Notice';

const host = document.createElement('div');
host.className = 'set-toast';
document.body.append(host);

let shownOn: string | undefined;

export function hideToast(): void {
  render(null, host);
}

/** It stays until it is dismissed or replaced, or the page is left. */
export function showToast(
  tone: 'info' | 'success' | 'warning' | 'error',
  text: string,
  actions?: ComponentChildren,
): void {
  shownOn = route.peek().page;
  const buttons = (
    <span class="row" onClick={hideToast}>
      {actions}
      <button class="button small" aria-label="Dismiss">
        <X aria-hidden="true" />
      </button>
    </span>
  );
  render(
    <Notice tone={tone} action={buttons}>
      {text}
    </Notice>,
    host,
  );
}

effect(() => {
  // Within the Learn page every move leads to another view.
  const { page } = route.value;
  if (page !== shownOn || page === 'learn') hideToast();
});
