import { useState } from 'preact/hooks';

import type { ExampleEntry, Hypermap } from '../engine/explore';
import { updateParams } from '../state/route';
import { cycleOf, Cycles, cycleText, dartName, highlightOf, usePointing } from '../ui/cycles';
import { Editor } from '../ui/editor';
import { Notice } from '../ui/Notice';
import { type Part, Picture, type PictureOptions } from '../ui/picture';
import { counted } from '../ui/words';
import { FaceWalk, walkedDarts } from './FaceWalk';
import { PictureControls, PictureSettings } from './PictureControls';
import type { Study } from './study';
import { NO_SOURCE, type View } from './view';

interface Props {
  study: Study;
  view: View;
  example: ExampleEntry | undefined;
  /** Darts that another part of the page speaks of. */
  marked: readonly number[];
  /** Whether the text has moved on to something that cannot be read. */
  stale: boolean;
  maxPictureDarts: number;
}

const HINT = 'Point at a dart, node or face, here or in the cycles.';
const STALE = 'This is the last hypermap that could be read.';

function showEdited({ R, L }: Hypermap): void {
  updateParams({ ...NO_SOURCE, R: R.join(), L: L.join() });
}

function describe({ hypermap, cycles, names }: Study, { kind, dart }: Part): string {
  if (kind === 'dart') {
    const image = (images: number[]) => dartName(images[dart - 1] ?? dart, names);
    return `Dart ${dartName(dart, names)}: R takes it to ${image(hypermap.R)}, and L to ${image(hypermap.L)}.`;
  }
  const cycle = cycleOf(cycles, kind, dart);
  return `The ${kind} ${cycleText(cycle, names)} has degree ${cycle.length}.`;
}

function pictureOptions({ hypermap, names, facts }: Study, view: View): PictureOptions {
  const { style, outer, rooted, labels } = view;
  return {
    hypermap,
    names,
    rooted,
    labels,
    style: style === 'map' && !facts.ordinaryMap ? 'bipartite' : style,
    outerFace: outer !== undefined && outer <= facts.darts ? outer : undefined,
  };
}

/** The picture and the cycles, each of which lights up what is pointed at in the other. */
export function Viewer({ study, view, example, marked, stale, maxPictureDarts }: Props) {
  const { part, picked, onPoint, onPick } = usePointing(study.id);
  const start = picked?.dart ?? 1;
  const walkId = `${study.id} ${start}`;
  const [walking, setWalking] = useState({ id: walkId, steps: 0 });
  const steps = walking.id === walkId ? walking.steps : 0;
  const walk = walkedDarts(study, start, steps);
  const walker = walk.at(-1);
  const lit: Part | undefined = part === picked && walker ? { kind: 'dart', dart: walker } : part;
  const isTooLarge = study.facts.darts > maxPictureDarts;
  const options = pictureOptions(study, view);

  const hint = example ? `${example.title}. ${example.description}.` : HINT;

  return (
    <div class="inspect-viewer">
      {!isTooLarge && (
        <section class="card stack inspect-picture" aria-label="Picture" inert={stale}>
          <PictureControls study={study} options={options} editing={view.editing} />
          {view.editing ? (
            <div class="inspect-editor">
              <Editor hypermap={study.hypermap} onChange={showEdited} />
            </div>
          ) : (
            <>
              <div class="inspect-frame">
                <Picture
                  {...options}
                  label={`${example?.title ?? 'The hypermap'}, with ${counted(study.facts.darts, 'dart')}. The cycles on this page describe it in full.`}
                  zoomable
                  highlight={[{ darts: marked, tone: 'secondary' }, highlightOf(lit)]}
                  walk={walk}
                  onPoint={onPoint}
                  onPick={onPick}
                />
              </div>
              <small class="inspect-caption">
                {stale ? STALE : lit ? describe(study, lit) : hint}
              </small>
              <PictureSettings study={study} options={options} />
            </>
          )}
        </section>
      )}
      <section class="card stack inspect-cycles" aria-label="Cycles" inert={stale}>
        {isTooLarge && (
          <Notice>
            Pictures stop at {counted(maxPictureDarts, 'dart')}, so this hypermap has none. Its
            cycles and facts are all here.
          </Notice>
        )}
        <Cycles
          cycles={study.cycles}
          names={study.names}
          part={lit}
          picked={picked}
          onPoint={onPoint}
          onPick={onPick}
        />
        {!view.editing && !isTooLarge && (
          <FaceWalk
            study={study}
            start={start}
            steps={steps}
            onSteps={(steps) => setWalking({ id: walkId, steps })}
          />
        )}
      </section>
    </div>
  );
}
