import { Funnel } from 'lucide-preact';
import { useRef } from 'preact/hooks';

import {
  FAMILIES,
  FAMILY_LABELS,
  highestGenus,
  KIND_LABELS,
  leastSize,
} from '../../state/families';
import { isFoldOpen, setFoldOpen } from '../../state/folds';
import { Lazy } from '../../ui/Lazy';
import { Segmented } from '../../ui/Segmented';
import { Slider } from '../../ui/slider/Slider';
import { Restriction } from '../degrees/Restriction';
import { sliderReach } from '../reach';
import type { ChangeView, ViewProps } from '../view';

export function Controls({ view, limits, onChange }: ViewProps) {
  const reach = sliderReach(limits, view);
  const isOpen = isFoldOpen('degrees');
  const toggle = useRef<HTMLButtonElement>(null);

  /** The form then makes way for the grid, and hands the keyboard back to its button. */
  const restrict: ChangeView = (changes) => {
    setFoldOpen('degrees', false);
    onChange(changes);
    toggle.current?.focus();
  };

  return (
    <section class="card row counts-controls" aria-label="What to count">
      <div class="row counts-choices">
        <Segmented
          label="Kind"
          options={KIND_LABELS}
          value={view.kind}
          onChange={(kind) => onChange({ kind })}
        />
        <Segmented
          label="Objects"
          options={FAMILY_LABELS}
          value={view.family}
          onChange={(family) => onChange({ family })}
        />
        <button
          ref={toggle}
          class="button counts-degrees-toggle"
          title="Count only some degrees"
          aria-expanded={isOpen}
          data-restricts={view.degrees && true}
          onClick={() => setFoldOpen('degrees', !isOpen)}
        >
          <Funnel aria-hidden="true" />
          <span>Degrees</span>
        </button>
      </div>
      {isOpen && (
        <div class="counts-degrees" role="group" aria-label="Degrees allowed">
          <Lazy load={() => import('../degrees/DegreesForm')}>
            {({ DegreesForm }) => <DegreesForm view={view} limits={limits} onChange={restrict} />}
          </Lazy>
        </div>
      )}
      {view.degrees && (
        <Restriction view={view} degrees={view.degrees} limits={limits} onChange={restrict} />
      )}
      <Slider
        label="Genus"
        value={view.genus}
        min={0}
        max={reach.genus}
        spacing="genus"
        possible={{ to: highestGenus(view.family, view.size) }}
        onChange={(genus, dragging) => onChange({ genus }, dragging ? 'genus' : undefined)}
      />
      <Slider
        label={FAMILIES[view.family].slider}
        value={view.size}
        min={1}
        max={reach.size}
        spacing="size"
        possible={{ from: leastSize(view.family, view.genus) }}
        onChange={(size, dragging) => onChange({ size }, dragging ? 'size' : undefined)}
      />
    </section>
  );
}
