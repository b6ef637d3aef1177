import { useLayoutEffect } from 'preact/hooks';

import type {
  Family,
  Limits,
  GalleryOutline,
  GallerySource,
  Selection,
} from '../engine/enumeration';
import { FAMILIES, FAMILY_LABELS, KIND_LABELS, leastSize, listLimit } from '../state/families';
import { navigate, type NavigateOptions } from '../state/route';
import { Segmented } from '../ui/Segmented';
import { Slider } from '../ui/slider/Slider';
import { GROUPINGS } from './groupings';
import { EXAMPLE_PASSPORTS, PassportForm } from './PassportForm';
import { Restrictions } from './Restrictions';
import { DEFAULT_SIZE, type GroupBy, isWholeSelection, sourceParams, type View } from './view';

const MODES = { ...FAMILY_LABELS, passport: 'By passport' };
const WHOLE_GENUS = { vertices: undefined, hyperedges: undefined };

/** The numbers with which each family was last listed, to which its switch returns. */
const lastNumbers: Record<Family, Omit<Selection, 'family' | 'kind'>> = {
  hypermaps: { size: DEFAULT_SIZE.hypermaps },
  maps: { size: DEFAULT_SIZE.maps },
};

interface Props {
  view: View;
  limits: Limits;
  choices: GalleryOutline['choices'] | undefined;
}

/** Chooses what the Gallery lists. */
export function Controls({ view: { source, seed, groupBy }, limits, choices }: Props) {
  const { selection, passport, degrees, only } = source;
  const [genera = [], vertices = [], hyperedges = []] = choices ?? [];

  useLayoutEffect(() => {
    if (passport === undefined) lastNumbers[selection.family] = selection;
  });

  function show(next: GallerySource, options?: NavigateOptions): void {
    const isGrouped = next.passport !== undefined && groupBy !== 'none';
    const kept = {
      seed: isWholeSelection(next) ? seed : undefined,
      'group-by': isGrouped ? groupBy : undefined,
    };
    navigate('gallery', { ...sourceParams(next), ...kept }, options);
  }

  function change(changes: Partial<Selection>, options?: NavigateOptions): void {
    show({ ...source, selection: { ...selection, ...changes } }, options);
  }

  function search(passport: string): void {
    show({ selection: { ...selection, genus: undefined }, passport, only });
  }

  function changeMode(mode: keyof typeof MODES): void {
    if (mode === 'passport') {
      search(EXAMPLE_PASSPORTS[0].passport);
    } else {
      const numbers = { ...lastNumbers[mode], family: mode, kind: selection.kind };
      show({ selection: numbers, degrees, only });
    }
  }

  const genusChoice = (
    <Choice
      label="Genus"
      value={selection.genus}
      options={genera}
      onChange={(genus) => change({ genus, ...WHOLE_GENUS })}
    />
  );

  return (
    <section class="gallery-controls card stack" aria-label="What to list">
      <div class="row spread">
        <Segmented
          label="Objects"
          options={MODES}
          value={passport === undefined ? selection.family : 'passport'}
          onChange={changeMode}
        />
        <Segmented
          label="Kind"
          options={KIND_LABELS}
          value={selection.kind}
          onChange={(kind) => change({ kind })}
        />
        <Segmented
          label="Mirror images"
          options={{ all: 'All', reflexible: 'Reflexible', chiral: 'Chiral' }}
          value={only ?? 'all'}
          onChange={(shown) => show({ ...source, only: shown === 'all' ? undefined : shown })}
        />
      </div>
      {passport !== undefined ? (
        <PassportForm passport={passport} onChange={search}>
          {(genera.length > 1 || selection.genus !== undefined) && genusChoice}
          <GroupByChoice source={source} value={groupBy} />
        </PassportForm>
      ) : (
        <div class="gallery-numbers">
          <Slider
            label={FAMILIES[selection.family].slider}
            value={selection.size}
            min={1}
            max={listLimit(limits, selection.family)}
            spacing="size"
            possible={{ from: leastSize(selection.family, selection.genus ?? 0) }}
            onChange={(size, dragging) =>
              change({ size, ...WHOLE_GENUS }, dragging ? { gesture: 'size' } : {})
            }
          />
          {genusChoice}
          <Choice
            label="Vertices"
            value={selection.vertices}
            options={vertices}
            onChange={(vertices) => change({ ...WHOLE_GENUS, vertices })}
          />
          {selection.family !== 'maps' && (
            <Choice
              label="Hyperedges"
              value={selection.hyperedges}
              options={hyperedges}
              onChange={(hyperedges) => change({ hyperedges })}
            />
          )}
        </div>
      )}
      <Restrictions source={source} onChange={show} />
    </section>
  );
}

function GroupByChoice({ source, value }: { source: GallerySource; value: GroupBy }) {
  return (
    <label class="gallery-choice gallery-group-by">
      <span>Group by</span>
      <select
        value={value === 'none' ? '' : value}
        onChange={({ currentTarget }) =>
          navigate('gallery', {
            ...sourceParams(source),
            'group-by': currentTarget.value || undefined,
          })
        }
      >
        <option value="">Nothing</option>
        {Object.entries(GROUPINGS).map(([name, { label }]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

interface ChoiceProps {
  label: string;
  value: number | undefined;
  options: number[];
  onChange: (value: number | undefined) => void;
}

function Choice({ label, value, options, onChange }: ChoiceProps) {
  const shown = value === undefined || options.includes(value) ? options : [...options, value];
  return (
    <label class="gallery-choice">
      <span>{label}</span>
      <select
        value={value ?? ''}
        onChange={({ currentTarget }) =>
          onChange(currentTarget.value === '' ? undefined : Number(currentTarget.value))
        }
      >
        <option value="">Any</option>
        {shown.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}
