import { useRef, useState } from 'preact/hooks';

import type { ExampleEntry, Hypermap, Limits } from '../engine/explore';
import { updateParams } from '../state/route';
import { cycleOf, Cycles, cycleText, dartName, highlightOf, usePointing } from '../ui/cycles';
import { Editor } from '../ui/editor/Editor';
import { Notice } from '../ui/Notice';
import type { Part, PictureOptions, Snapshot } from '../ui/picture';
import { counted } from '../ui/words';
import { FaceWalk, walkedDarts } from './FaceWalk';
import { PictureControls, PictureSettings } from './PictureControls';
import { ShownPicture } from './ShownPicture';
import type { Inspected } from './inspected';
import { NO_SOURCE, type View } from './view';
import { VIEWS } from './views';

interface Props {
  inspected: Inspected;
  view: View;
  example: ExampleEntry | undefined;
  /** Darts that another part of the page speaks of. */
  marked: readonly number[];
  /** Whether the text has moved on to something that cannot be read. */
  stale: boolean;
  limits: Limits;
}

const HINT = 'Point at a dart, node or face, here or in the cycles.';
const STALE = 'This is the last hypermap that could be read.';

function showEdited({ R, L }: Hypermap): void {
  updateParams({ ...NO_SOURCE, R: R.join(), L: L.join() });
}

function describe({ hypermap, cycles, names }: Inspected, { kind, dart }: Part): string {
  if (kind === 'dart') {
    const image = (images: number[]) => dartName(images[dart - 1] ?? dart, names);
    return `Dart ${dartName(dart, names)}: R takes it to ${image(hypermap.R)}, and L to ${image(hypermap.L)}.`;
  }
  const cycle = cycleOf(cycles, kind, dart);
  return `The ${kind} ${cycleText(cycle, names)} has degree ${cycle.length}.`;
}

function pictureOptions({ hypermap, names, facts }: Inspected, view: View): PictureOptions {
  const { style, outer, rooted, labels } = view;
  const inEveryView = { hypermap, names, rooted, labels };
  if (view.shown !== 'flat') return inEveryView;
  return {
    ...inEveryView,
    style: style === 'map' && !facts.ordinaryMap ? 'bipartite' : style,
    outerFace: outer !== undefined && outer <= facts.darts ? outer : undefined,
  };
}

/** The picture and the cycles, each of which lights up what is pointed at in the other. */
export function Viewer({ inspected, view, example, marked, stale, limits }: Props) {
  const pointing = usePointing(inspected.id);
  const { part, picked, onPoint, onPick, onTints } = pointing;
  const start = picked?.dart ?? 1;
  const walkId = `${inspected.id} ${start}`;
  const [walking, setWalking] = useState({ id: walkId, steps: 0 });
  const steps = walking.id === walkId ? walking.steps : 0;
  const walk = walkedDarts(inspected, start, steps);
  const walker = walk.at(-1);
  const lit: Part | undefined = part === picked && walker ? { kind: 'dart', dart: walker } : part;
  const isTooLarge = inspected.facts.darts > limits.pictureDarts;
  const isRefused = VIEWS[view.shown].pastLimit(inspected.facts, limits) !== undefined;
  const snapshot = useRef<Snapshot | undefined>(undefined);
  const options = pictureOptions(inspected, view);

  const hint = example ? `${example.title}. ${example.description}.` : !isRefused && HINT;

  return (
    <div class="card stack inspect-viewer">
      {!isTooLarge && (
        <section class="card stack inspect-picture" aria-label="Picture" inert={stale}>
          <PictureControls
            view={view}
            options={options}
            snapshot={snapshot}
            exportable={!isRefused}
          />
          {view.editing ? (
            <Editor hypermap={inspected.hypermap} onChange={showEdited} onTints={onTints} />
          ) : (
            <>
              <div class="inspect-frame">
                <ShownPicture
                  shown={view.shown}
                  facts={inspected.facts}
                  limits={limits}
                  snapshot={snapshot}
                  {...options}
                  label={`${example?.title ?? 'The hypermap'}, with ${counted(inspected.facts.darts, 'dart')}. The cycles on this page describe it in full.`}
                  zoomable
                  highlight={[{ darts: marked, tone: 'secondary' }, highlightOf(lit)]}
                  walk={walk}
                  onPoint={onPoint}
                  onPick={onPick}
                  onTints={onTints}
                />
              </div>
              <small class="inspect-caption">
                {stale ? STALE : lit ? describe(inspected, lit) : hint}
              </small>
              {!isRefused && (
                <PictureSettings
                  inspected={inspected}
                  options={options}
                  isFlat={view.shown === 'flat'}
                />
              )}
            </>
          )}
        </section>
      )}
      <section class="card stack inspect-cycles" aria-label="Cycles" inert={stale}>
        {isTooLarge && (
          <Notice>
            Pictures stop at {counted(limits.pictureDarts, 'dart')}, so this hypermap has none. Its
            cycles and facts are all here.
          </Notice>
        )}
        <Cycles cycles={inspected.cycles} names={inspected.names} {...pointing} part={lit} />
        {!view.editing && !isTooLarge && (
          <FaceWalk
            inspected={inspected}
            start={start}
            steps={steps}
            onSteps={(steps) => setWalking({ id: walkId, steps })}
          />
        )}
      </section>
    </div>
  );
}
