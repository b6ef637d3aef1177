import type { ComponentChildren } from 'preact';

import { Notice } from './Notice';
import { useTask } from './useTask';

interface Props<Module> {
  load: () => Promise<Module>;
  children: (module: Module) => ComponentChildren;
}

/** Shows a part of the site whose code is fetched on first use. */
export function Lazy<Module>({ load, children }: Props<Module>) {
  const task = useTask(null, load);
  if (task.status === 'done') return <>{children(task.value)}</>;
  if (task.status === 'running') return <div aria-busy="true" />;
  // A browser remembers a failed import, so only a reload tries again.
  return (
    <ReloadNotice>This part of the site could not be loaded. Check the connection.</ReloadNotice>
  );
}

export function ReloadNotice({ children }: { children: ComponentChildren }) {
  const reload = (
    <button class="button small" onClick={() => location.reload()}>
      Reload
    </button>
  );
  return (
    <Notice tone="error" action={reload}>
      {children}
    </Notice>
  );
}
