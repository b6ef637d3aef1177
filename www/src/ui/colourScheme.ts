import { signal } from '@preact/signals';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');

/** Whether the page is dark, for the colours that no style sheet sets. */
export const dark = signal(darkQuery.matches);
darkQuery.addEventListener('change', () => (dark.value = darkQuery.matches));
