import './shell.css';

import type { ComponentChildren } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';

import { quoted } from '../state/paramReader';
import { isOn, route } from '../state/route';
import { Lazy, ReloadNotice } from '../ui/Lazy';
import { LinkProblems } from '../ui/Notice';
import { returnToTop } from '../ui/returnToTop';
import { DownloadTray } from './DownloadTray';
import { openLeavingLinkInNewTab } from './embeddedLinks';
import { EmbedFooter, Footer } from './Footer';
import { Header } from './Header';
import { UpdateNotice } from './offline';
import { PAGES } from './pages';

function FaultBoundary({ children }: { children: ComponentChildren }) {
  const [error, reset] = useErrorBoundary() as [unknown, () => void];
  useLayoutEffect(() => {
    if (error) reset();
  }, [route.value]);
  if (!error) return <>{children}</>;
  const reason = error instanceof Error ? error.message : 'unknown cause';
  return <ReloadNotice>This page failed ({reason}). Its link still holds your work.</ReloadNotice>;
}

export function App() {
  const asked = route.value.page;
  const name = PAGES.has(asked) ? asked : 'counts';
  const page = PAGES.get(name);
  const embedded = isOn('embed');
  const projector = isOn('projector');
  const main = useRef<HTMLElement>(null);
  const shown = useRef(name);

  useLayoutEffect(() => {
    document.documentElement.classList.toggle('projector', projector);
    document.documentElement.classList.toggle('embedded', embedded);
  }, [projector, embedded]);
  useLayoutEffect(() => {
    document.title = `${page?.title ?? ''} · Hypermap Explorer`;
    if (shown.current === name) return;
    shown.current = name;
    returnToTop();
  }, [name]);

  return (
    <>
      {!embedded && <Header page={name} onSkip={() => main.current?.focus()} />}
      <main ref={main} tabIndex={-1} onClickCapture={openLeavingLinkInNewTab}>
        <UpdateNotice />
        {asked !== name && (
          <LinkProblems
            problems={[`There is no page ${quoted(asked)}, so this is the Counts page.`]}
          />
        )}
        <FaultBoundary key={name}>
          {page && <Lazy load={page.load}>{({ default: Page }) => <Page />}</Lazy>}
        </FaultBoundary>
      </main>
      {embedded ? <EmbedFooter /> : <Footer />}
      <DownloadTray />
    </>
  );
}
