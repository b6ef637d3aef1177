import { EyeOff, Presentation, Share2 } from 'lucide-preact';

import { carriedParams } from '../state/carried';
import { rememberProjector } from '../state/projector';
import { href, isOn, updateParams } from '../state/route';
import { Lazy } from '../ui/Lazy';
import { Popover } from '../ui/Popover';
import { PAGES } from './pages';

function DisplaySwitch(props: { name: 'projector' | 'hide'; label: string; Icon: typeof EyeOff }) {
  const { name, label, Icon } = props;
  const on = isOn(name);
  function toggle(): void {
    if (name === 'projector') rememberProjector(!on);
    updateParams({ [name]: on ? undefined : 1 }, { replace: true });
  }
  return (
    <button class="button quiet" aria-pressed={on} title={label} onClick={toggle}>
      <Icon aria-hidden="true" />
      <span class="tool-label">{label}</span>
    </button>
  );
}

export function Header({ page, onSkip }: { page: string; onSkip: () => void }) {
  const share = (
    <>
      <Share2 aria-hidden="true" />
      <span class="tool-label">Share</span>
    </>
  );
  return (
    <header class="site-header">
      <button class="button skip" onClick={onSkip}>
        Skip to the content
      </button>
      <a class="brand" href={href('counts')}>
        <img src="./icon.svg" alt="" />
        <span class="brand-name">Hypermap Explorer</span>
      </a>
      <nav aria-label="Pages">
        {[...PAGES].map(([name, { title }]) => (
          <a
            key={name}
            href={href(name, carriedParams(name))}
            aria-current={name === page ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <div class="tools">
        <DisplaySwitch name="hide" label="Hide answers" Icon={EyeOff} />
        <DisplaySwitch name="projector" label="Projector" Icon={Presentation} />
        <Popover trigger={share} triggerClass="button quiet" panelClass="share">
          {() => <Lazy load={() => import('./Share')}>{({ Share }) => <Share />}</Lazy>}
        </Popover>
      </div>
    </header>
  );
}
