import './pictureControls.css';

import { Pencil } from 'lucide-preact';
import type { RefObject } from 'preact';

import type { PictureStyle } from '../engine/explore';
import { updateParams } from '../state/route';
import { cycleOf, cycleText } from '../ui/cycles';
import { PictureExport, type PictureOptions, type Snapshot } from '../ui/picture';
import { Segmented } from '../ui/Segmented';
import type { Inspected } from './inspected';
import { VIEW_KEYS, type ViewKey, VIEWS } from './views';

const STYLES = { bipartite: 'Bipartite', regions: 'Regions', medial: 'Medial' };
const FACE_LABEL_DARTS = 4;

function OuterFace({
  inspected: { cycles, names },
  dart,
  isAtInfinity,
}: {
  inspected: Inspected;
  dart: number | undefined;
  isAtInfinity: boolean;
}) {
  return (
    <label class="row">
      {isAtInfinity ? 'Face at ∞' : 'Outer face'}
      <select
        value={dart === undefined ? '' : cycleOf(cycles, 'face', dart)[0]}
        onChange={(event) =>
          updateParams({
            outer: event.currentTarget.value || undefined,
            zoom: undefined,
            window: undefined,
          })
        }
      >
        <option value="">{isAtInfinity ? 'The largest' : 'Automatic'}</option>
        {cycles.faces.map((face) => (
          <option key={face[0]} value={face[0]}>
            {cycleText(face, names, FACE_LABEL_DARTS)}
          </option>
        ))}
      </select>
    </label>
  );
}

interface ControlsProps {
  shown: ViewKey;
  /** The views that can draw this hypermap. */
  offered: ViewKey[];
  snapshot: RefObject<Snapshot | undefined>;
  isEditing: boolean;
  isEditable: boolean;
}

/** Above the picture: its view, its export, and the way into the editor and out. */
export function PictureControls({
  shown,
  offered,
  snapshot,
  isEditing,
  isEditable,
}: ControlsProps) {
  return (
    <div class="row inspect-controls">
      {isEditing ? (
        <h2>Build by tapping</h2>
      ) : (
        <>
          <Segmented<ViewKey>
            label="View"
            options={Object.fromEntries(VIEW_KEYS.map((key) => [key, VIEWS[key].title]))}
            only={VIEW_KEYS.filter((key) => key === shown || offered.includes(key))}
            value={shown}
            onChange={(view) => updateParams({ view })}
          />
          {offered.includes(shown) && (
            <PictureExport snapshot={snapshot} hasTikz={VIEWS[shown].isPlanar ?? false} />
          )}
        </>
      )}
      {isEditable && (
        <button
          class={isEditing ? 'button primary' : 'button'}
          onClick={() =>
            updateParams({ edit: isEditing ? undefined : 1, pick: undefined, walk: undefined })
          }
        >
          {!isEditing && <Pencil aria-hidden="true" />}
          {isEditing ? 'Done' : <span class="button-words">Edit</span>}
        </button>
      )}
    </div>
  );
}

interface SettingsProps {
  inspected: Inspected;
  options: PictureOptions;
  shown: ViewKey;
}

/** Below the picture: the finer choices. */
export function PictureSettings({ inspected, options, shown }: SettingsProps) {
  const { style = 'bipartite', labels, rooted, outerFace, blackVertices = false } = options;
  // The link names a colour only if it is not the one that the text asks for.
  const otherColour = inspected.blackVertices ? 'white' : 'black';
  const isAsNamed = blackVertices === inspected.blackVertices;
  const { genus, faces } = inspected.facts;
  return (
    <div class="row inspect-settings">
      {shown === 'flat' && (
        <Segmented<PictureStyle>
          label="Picture style"
          options={inspected.facts.ordinaryMap ? { ...STYLES, map: 'Map' } : STYLES}
          value={style}
          onChange={(style) => updateParams({ style: style === 'bipartite' ? undefined : style })}
        />
      )}
      <label class="row">
        <input
          type="checkbox"
          checked={labels}
          onChange={() => updateParams({ labels: labels ? 0 : undefined })}
        />
        Labels
      </label>
      <label class="row">
        <input
          type="checkbox"
          checked={rooted}
          onChange={() => updateParams({ root: rooted ? undefined : 1 })}
        />
        Root
      </label>
      {VIEWS[shown].isPlanar && genus === 0 && faces > 1 && (
        <OuterFace inspected={inspected} dart={outerFace} isAtInfinity={shown === 'plane'} />
      )}
      <label class="row">
        <input
          type="checkbox"
          checked={blackVertices}
          onChange={() => updateParams({ 'vertex-colour': isAsNamed ? otherColour : undefined })}
        />
        Black vertices
      </label>
    </div>
  );
}
