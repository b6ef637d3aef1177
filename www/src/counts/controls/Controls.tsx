import {
  FAMILIES,
  FAMILY_LABELS,
  highestGenus,
  KIND_LABELS,
  leastSize,
} from '../../state/families';
import { Segmented } from '../../ui/Segmented';
import { Slider } from '../../ui/slider/Slider';
import { sliderReach } from '../reach';
import type { ViewProps } from '../view';

export function Controls({ view, limits, onChange }: ViewProps) {
  const reach = sliderReach(limits, view);
  const possible = {
    genus: { to: highestGenus(view.family, view.size) },
    size: { from: leastSize(view.family, view.genus) },
  };
  const slider = (label: string, name: 'genus' | 'size', min: number) => (
    <Slider
      label={label}
      value={view[name]}
      min={min}
      max={reach[name]}
      spacing={name}
      possible={possible[name]}
      onChange={(value, dragging) => onChange({ [name]: value }, dragging ? name : undefined)}
    />
  );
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
      </div>
      {slider('Genus', 'genus', 0)}
      {slider(FAMILIES[view.family].slider, 'size', 1)}
    </section>
  );
}
