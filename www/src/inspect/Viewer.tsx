import './viewer.css';

import { useRef, useState } from 'preact/hooks';

import type { ExampleEntry, Limits } from '../engine/explore';
import { cycleOf, Cycles, cycleText, dartName, highlightOf } from '../ui/cycles';
import { NamedEditor } from '../ui/editor/Editor';
import { useUndoKey } from '../ui/editor/useUndoKey';
import { useNodeColours } from '../ui/nodeColours';
import { Notice } from '../ui/Notice';
import type { Highlight, Part, PictureOptions, Snapshot } from '../ui/picture';
import { counted } from '../ui/words';
import { EquationFold } from './equation/EquationFold';
import { FaceWalk } from './FaceWalk';
import type { Inspected } from './inspected';
import { PictureControls, PictureSettings } from './PictureControls';
import { NoPicture, ShownPicture } from './ShownPicture';
import { showEdited, undoEdit } from './source';
import { usePicking } from './usePicking';
import type { View } from './view';
import { VIEW_KEYS, type ViewKey, VIEWS } from './views';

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
const PLANE_HINT =
  'The darts are β⁻¹([0, 1]). Tints map to the upper half-plane, and × marks a pole.';
const STALE = 'This is the last hypermap that could be read.';
const KEEP = 'Click to keep it lit.';
/** While it holds the result of an edit, Ctrl+Z there undoes that edit. */
const TEXT_BOX = '.inspect-input textarea';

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
  if (!VIEWS[view.shown].isPlanar) return inEveryView;
  const outerFace = outer !== undefined && outer <= facts.darts ? outer : undefined;
  if (view.shown !== 'flat') return { ...inEveryView, outerFace };
  return {
    ...inEveryView,
    style: style === 'map' && !facts.ordinaryMap ? 'bipartite' : style,
    outerFace,
  };
}

/** Why a view cannot draw a hypermap: a limit, or what the core said when it tried. */
function useRefusals({ id, facts }: Inspected, limits: Limits) {
  const [refused, setRefused] = useState<{ id: number; view: ViewKey; reason: string }[]>([]);
  const own = refused.filter((refusal) => refusal.id === id);
  return {
    reasonFor: (view: ViewKey) =>
      VIEWS[view].pastLimit(facts, limits) ?? own.find((refusal) => refusal.view === view)?.reason,
    refuse: (view: ViewKey, reason: string) => setRefused([...own, { id, view, reason }]),
  };
}

/** The picture and the cycles, each of which lights up what is pointed at in the other. */
export function Viewer({ inspected, view, example, marked, stale, limits }: Props) {
  const { hypermap, names, cycles, facts } = inspected;
  const { shown } = view;
  const { linking, isPassing, start, walk, onSteps } = usePicking(inspected, view);
  const { part: lit, onPoint, onPick, onTints } = linking;
  const { reasonFor, refuse } = useRefusals(inspected, limits);
  const reason = reasonFor(shown);
  const offered = VIEW_KEYS.filter((key) => !reasonFor(key));
  const ofGenus = VIEW_KEYS.filter((key) => (VIEWS[key].genus ?? facts.genus) === facts.genus);
  const limitsPassed = ofGenus.flatMap((key) => VIEWS[key].pastLimit(facts, limits) ?? []);
  const isTooLarge = facts.darts > limits.pictureDarts;
  const isEditable = facts.darts <= limits.editedDarts;
  const isEditing = view.editing && isEditable;
  const snapshot = useRef<Snapshot | undefined>(undefined);
  const frame = useRef<HTMLDivElement>(null);
  const { blackVertices } = useNodeColours();
  const options = { ...pictureOptions(inspected, view), blackVertices };
  const [factorNodes, setFactorNodes] = useState<Highlight>({});
  const undo = undoEdit();
  useUndoKey(isEditing ? undefined : undo, TEXT_BOX);

  function caption(): string {
    if (stale) return STALE;
    if (lit) return describe(inspected, lit);
    if (shown === 'plane') return PLANE_HINT;
    return example ? `${example.title}. ${example.description}.` : HINT;
  }

  const picture = (
    <>
      <div ref={frame} class="inspect-frame">
        <ShownPicture
          shown={shown}
          genus={facts.genus}
          snapshot={snapshot}
          {...options}
          label={`${example?.title ?? 'The hypermap'}, with ${counted(facts.darts, 'dart')}. The cycles on this page describe it in full.`}
          zoomable
          camera={view.camera}
          highlight={[{ darts: marked, tone: 'secondary' }, highlightOf(lit), factorNodes]}
          walk={walk}
          onPoint={onPoint}
          onPick={onPick}
          onTints={onTints}
          // The flat view may yet draw it in another style, so its settings must stay.
          onRefusal={shown === 'flat' ? undefined : (why) => refuse(shown, why)}
        />
      </div>
      <small class="inspect-caption">
        {caption()}
        {isPassing && ` ${KEEP}`}
      </small>
      <PictureSettings inspected={inspected} options={options} shown={shown} />
      {limitsPassed.length > 0 && <small class="inspect-limits">{limitsPassed.join(' ')}</small>}
    </>
  );

  return (
    <div class="card stack inspect-viewer">
      {!isTooLarge && (
        <section class="card stack inspect-picture" aria-label="Picture" inert={stale}>
          <PictureControls
            shown={shown}
            offered={offered}
            snapshot={snapshot}
            isEditing={isEditing}
            isEditable={isEditable}
          />
          {isEditing && (
            <NamedEditor
              hypermap={hypermap}
              names={names}
              rooted={view.rooted}
              onEdited={(edited) => showEdited(edited, blackVertices)}
              onUndo={undo}
              undoneIn={TEXT_BOX}
              onTints={onTints}
            />
          )}
          {!isEditing && (reason ? <NoPicture reason={reason} others={offered} /> : picture)}
        </section>
      )}
      <section class="card stack inspect-cycles" aria-label="Cycles" inert={stale}>
        {isTooLarge && (
          <Notice>
            Pictures stop at {counted(limits.pictureDarts, 'dart')}, so this hypermap has none. Its
            cycles and facts are all here.
          </Notice>
        )}
        <Cycles cycles={cycles} names={names} {...linking} />
        {!isEditing && !isTooLarge && (
          <FaceWalk
            inspected={inspected}
            start={start}
            steps={walk.length}
            onSteps={onSteps}
            picture={frame}
          />
        )}
      </section>
      <EquationFold
        inspected={inspected}
        settings={view.equation}
        lighting={{ litPart: lit, onLight: setFactorNodes }}
        isInPlane={shown === 'plane' && !reason}
        stale={stale}
      />
    </div>
  );
}
