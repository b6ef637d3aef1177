import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';

import { trackFetch } from '../engine/fetching';
import { Notice } from './Notice';
import { useTask } from './useTask';

interface Props<Module> {
  load: () => Promise<Module>;
  children: (module: Module) => ComponentChildren;
}

/** Code that takes longer than this may never come. */
const PATIENCE_MS = 15_000;

function Loading() {
  const [isLate, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div aria-busy="true">
      {isLate && <ReloadNotice tone="info">This part of the site is still loading.</ReloadNotice>}
    </div>
  );
}

/** Shows a part of the site whose code is fetched on first use. */
export function Lazy<Module>({ load, children }: Props<Module>) {
  const task = useTask(null, () => trackFetch(load()));
  if (task.status === 'done') return <>{children(task.value)}</>;
  if (task.status === 'running') return <Loading />;
  // A browser remembers a failed import, so only a reload tries again.
  return (
    <ReloadNotice>This part of the site could not be loaded. Check the connection.</ReloadNotice>
  );
}

export function ReloadNotice({
  tone = 'error',
  children,
}: {
  tone?: 'info' | 'error';
  children: ComponentChildren;
}) {
  const reload = (
    <button class="button small" onClick={() => location.reload()}>
      Reload
    </button>
  );
  return (
    <Notice tone={tone} action={reload}>
      {children}
    </Notice>
  );
}
