import { Pencil } from 'lucide-preact';

import type { PictureStyle } from '../engine/explore';
import { updateParams } from '../state/route';
import { cycleOf, cycleText } from '../ui/cycles';
import { PictureExport, type PictureOptions } from '../ui/picture';
import { Segmented } from '../ui/Segmented';
import type { Study } from './study';

const STYLES = { bipartite: 'Bipartite', regions: 'Regions', medial: 'Medial' };
/** More faces than any picture has. */
const LISTED_FACES = 500;
const FACE_LABEL_DARTS = 4;

function OuterFace({ study: { cycles, names }, dart }: { study: Study; dart: number | undefined }) {
  return (
    <label class="row inspect-outer">
      Outer face
      <select
        value={dart === undefined ? '' : cycleOf(cycles, 'face', dart)[0]}
        onChange={(event) => updateParams({ outer: event.currentTarget.value || undefined })}
      >
        <option value="">Automatic</option>
        {cycles.faces.slice(0, LISTED_FACES).map((face) => (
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
  editing: boolean;
}

function Options({ study, options }: Omit<Props, 'editing'>) {
  const { style = 'bipartite', labels, rooted, outerFace } = options;
  const { genus, faces, ordinary_map } = study.facts;
  return (
    <>
      <Segmented<PictureStyle>
        label="Picture style"
        options={ordinary_map ? { ...STYLES, map: 'Map' } : STYLES}
        value={style}
        onChange={(style) => updateParams({ style: style === 'bipartite' ? undefined : style })}
      />
      {genus === 0 && faces > 1 && <OuterFace study={study} dart={outerFace} />}
      <button
        class="button"
        aria-pressed={labels}
        onClick={() => updateParams({ labels: labels ? 0 : undefined })}
      >
        Labels
      </button>
      <button
        class="button"
        aria-pressed={rooted}
        onClick={() => updateParams({ root: rooted ? undefined : 1 })}
      >
        Root
      </button>
      <PictureExport {...options} />
    </>
  );
}

/** The choices that change the picture and not the hypermap, and the way into the editor. */
export function PictureControls({ study, options, editing }: Props) {
  return (
    <div class="row inspect-controls">
      {editing ? <h2>Build by tapping</h2> : <Options study={study} options={options} />}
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
