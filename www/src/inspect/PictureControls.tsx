import { Pencil } from 'lucide-preact';

import type { PictureStyle } from '../engine/explore';
import { updateParams } from '../state/route';
import { cycleOf, cycleText } from '../ui/cycles';
import { PictureExport, type PictureOptions } from '../ui/picture';
import { Segmented } from '../ui/Segmented';
import type { Study } from './study';

const STYLES = { bipartite: 'Bipartite', regions: 'Regions', medial: 'Medial' };
const FACE_LABEL_DARTS = 4;

function OuterFace({ study: { cycles, names }, dart }: { study: Study; dart: number | undefined }) {
  return (
    <label class="row">
      Outer face
      <select
        value={dart === undefined ? '' : cycleOf(cycles, 'face', dart)[0]}
        onChange={(event) => updateParams({ outer: event.currentTarget.value || undefined })}
      >
        <option value="">Automatic</option>
        {cycles.faces.map((face) => (
          <option key={face[0]} value={face[0]}>
            {cycleText(face, names, FACE_LABEL_DARTS)}
          </option>
        ))}
      </select>
    </label>
  );
}

interface Props {
  study: Study;
  options: PictureOptions;
}

/** Above the picture: its style, its export, and the way into the editor and out. */
export function PictureControls({ study, options, editing }: Props & { editing: boolean }) {
  return (
    <div class="row inspect-controls">
      {editing ? (
        <h2>Build by tapping</h2>
      ) : (
        <>
          <Segmented<PictureStyle>
            label="Picture style"
            options={study.facts.ordinaryMap ? { ...STYLES, map: 'Map' } : STYLES}
            value={options.style ?? 'bipartite'}
            onChange={(style) => updateParams({ style: style === 'bipartite' ? undefined : style })}
          />
          <PictureExport {...options} />
        </>
      )}
      <button
        class={editing ? 'button primary' : 'button'}
        onClick={() => updateParams({ edit: editing ? undefined : 1 })}
      >
        {!editing && <Pencil aria-hidden="true" />}
        {editing ? 'Done' : 'Edit'}
      </button>
    </div>
  );
}

/** Below the picture: the finer choices. */
export function PictureSettings({ study, options: { labels, rooted, outerFace } }: Props) {
  const { genus, faces } = study.facts;
  return (
    <div class="row inspect-settings">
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
      {genus === 0 && faces > 1 && <OuterFace study={study} dart={outerFace} />}
    </div>
  );
}
