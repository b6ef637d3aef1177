import type { ComponentChildren } from 'preact';

/** A page's title, and one sentence that says what it shows. */
export function PageHeader({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <header class="page-header">
      <h1>{title}</h1>
      {children && <p>{children}</p>}
    </header>
  );
}
