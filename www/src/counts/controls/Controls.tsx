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
