import type { CountExtent, Family, Kind, Limits } from '../engine/counts';
import { Segmented } from '../ui/Segmented';
import { Slider } from '../ui/Slider';
import { type ChangeView, type CountsView, kindsOf } from './view';

const FAMILIES: Record<Family, string> = { hypermaps: 'Hypermaps', maps: 'Maps' };
const KINDS: Record<Kind, string> = { rooted: 'Rooted', sensed: 'Sensed', unsensed: 'Unsensed' };

interface Props {
  view: CountsView;
  limits: Limits;
  reach: CountExtent;
  onChange: ChangeView;
}

export function Controls({ view, limits, reach, onChange }: Props) {
  const slider = (label: string, name: 'genus' | 'size', min: number) => (
    <Slider
      label={label}
      value={view[name]}
      min={min}
      max={reach[name]}
      onChange={(value, dragging) => onChange({ [name]: value }, dragging ? name : undefined)}
    />
  );
  return (
    <section class="card counts-controls" aria-label="What to count">
      {slider('Genus', 'genus', 0)}
      {slider(view.family === 'maps' ? 'Edges' : 'Darts', 'size', 1)}
      <div class="row">
        <Segmented
          label="Kind"
          options={Object.fromEntries(
            kindsOf(limits, view.family).map((kind) => [kind, KINDS[kind]]),
          )}
          value={view.kind}
          onChange={(kind) => onChange({ kind })}
        />
        <Segmented
          label="Objects"
          options={FAMILIES}
          value={view.family}
          onChange={(family) => onChange({ family })}
        />
      </div>
    </section>
  );
}
