import './editor.css';

import { Plus, RotateCcw, Trash2, Undo2 } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';

import { type Hypermap, type HypermapEdit, quickLane } from '../../engine/explore';
import { highlightOf } from '../cycles';
import { useNodeColours } from '../nodeColours';
import { type Part, Picture, type PictureProps } from '../picture';
import { useTask } from '../useTask';
import { useHistory } from './history';
import { PartButtons } from './PartButtons';
import { type Named, useEdits, useRefusals } from './useEdits';
import { useUndoKey } from './useUndoKey';

type Appearance = Pick<PictureProps, 'tints' | 'onTints' | 'rooted'>;

interface NamedProps extends Appearance, Named {
  onEdited: (edited: Named) => void | Promise<void>;
  /** Undefined when there is nothing to undo. */
  onUndo: (() => void) | undefined;
  /** The text fields in which Ctrl+Z undoes an edit too. */
  undoneIn?: string;
}

interface Action {
  label: string;
  Icon: typeof Plus;
  edit: HypermapEdit;
}

const PROMPTS = {
  none: 'Tap a node to add a dart there. Tap a dart to move or remove it.',
  vertex: 'Now tap a black node to join the two by a dart, or make a new one.',
  hyperedge: 'Now tap a white node to join the two by a dart, or make a new one.',
  dart: 'Move this dart one place counter-clockwise around one of its nodes, or remove it.',
};

type Choice = Part & { kind: 'dart' | 'vertex' | 'hyperedge' };

/** Whether one is a vertex and the other a hyperedge, so that a dart can join them. */
function areOppositeNodes(a: Choice['kind'], b: Choice['kind']): boolean {
  return a !== 'dart' && b !== 'dart' && a !== b;
}

function actionsFor(
  { kind, dart }: Choice,
  colours: Record<'vertex' | 'hyperedge', string>,
): Action[] {
  if (kind !== 'dart') {
    const label = `Dart to a new ${kind === 'vertex' ? colours.hyperedge : colours.vertex} node`;
    return [{ label, Icon: Plus, edit: { action: 'add', [kind]: dart } }];
  }
  // The core calls a vertex white and a hyperedge black, however they are drawn.
  return [
    {
      label: `Move at ${colours.vertex}`,
      Icon: RotateCcw,
      edit: { action: 'turn', dart, around: 'white' },
    },
    {
      label: `Move at ${colours.hyperedge}`,
      Icon: RotateCcw,
      edit: { action: 'turn', dart, around: 'black' },
    },
    { label: 'Remove', Icon: Trash2, edit: { action: 'remove', dart } },
  ];
}

/** A picture that is changed by tapping it, or by pressing the cycles of R and L. Its owner keeps the history. */
export function NamedEditor({
  hypermap,
  names,
  onEdited,
  onUndo,
  undoneIn,
  ...appearance
}: NamedProps) {
  const subject = { hypermap, names };
  const edits = useEdits(subject, onEdited);
  const listing = useTask(subject, async (job) => ({
    cycles: await quickLane.call('hypermapCycles', [{ hypermap }], job),
    names,
  }));
  const [picked, setPicked] = useState<Choice>();
  const chosen = picked && picked.dart <= hypermap.R.length ? picked : undefined;
  const status = useRef<HTMLParagraphElement>(null);
  const colours = useNodeColours();
  const actions = chosen ? actionsFor(chosen, colours) : [];
  const refusals = useRefusals(
    subject,
    actions.map(({ edit }) => edit),
  );

  function undo(): void {
    if (!onUndo) return;
    setPicked(undefined);
    edits.setReport({ text: 'Undid the last change.' });
    onUndo();
  }
  useUndoKey(onUndo && undo, undoneIn);

  async function apply(edit: HypermapEdit): Promise<void> {
    const byButton = document.activeElement?.closest('.editor-actions');
    const isMade = await edits.apply(edit);
    if (!isMade || edit.action === 'turn') return;
    // The pressed button goes, and must not take the keyboard's place with it.
    if (byButton) status.current?.focus({ preventScroll: true });
    setPicked(undefined);
  }

  function pick({ kind, dart }: Part): void {
    edits.setReport(undefined);
    const isPickedAgain = kind === chosen?.kind && dart === chosen.dart;
    if (kind === 'face' || isPickedAgain) {
      setPicked(undefined);
    } else if (chosen && areOppositeNodes(chosen.kind, kind)) {
      void apply({ action: 'add', [chosen.kind]: chosen.dart, [kind]: dart });
    } else {
      setPicked({ kind, dart });
    }
  }

  return (
    <div class="editor" aria-busy={edits.busy || listing.status === 'running'}>
      <div class="editor-layout">
        <div class="editor-picture">
          <Picture
            hypermap={hypermap}
            label="The hypermap being edited. The buttons that follow are its nodes and darts."
            names={names}
            {...appearance}
            blackVertices={colours.blackVertices}
            enlargeable
            highlight={highlightOf(chosen)}
            onPick={pick}
          />
        </div>
        <div class="editor-controls">
          <p
            ref={status}
            class={`editor-status ${edits.report?.refused ? 'editor-refused' : ''}`}
            role="status"
            tabIndex={-1}
          >
            {colours.reword(edits.report?.text ?? PROMPTS[chosen?.kind ?? 'none'])}
          </p>
          {listing.latest && <PartButtons {...listing.latest} chosen={chosen} onPick={pick} />}
          <div class="editor-actions">
            {/* One that cannot be done is dimmed, and says why when it is pressed. */}
            {actions.map(({ label, Icon, edit }, place) => (
              <button
                key={label}
                class="button small primary"
                aria-disabled={refusals[place] !== undefined}
                title={refusals[place] && colours.reword(refusals[place])}
                onClick={() => void apply(edit)}
              >
                <Icon aria-hidden="true" />
                {label}
              </button>
            ))}
            <button
              class="button small"
              aria-disabled={!onUndo}
              aria-keyshortcuts="Control+Z Meta+Z"
              onClick={undo}
            >
              <Undo2 aria-hidden="true" />
              Undo
            </button>
          </div>
        </div>
      </div>
    </div>
  );
}

interface Props extends Appearance {
  hypermap: Hypermap;
  onChange: (hypermap: Hypermap) => void;
}

/** The editor for darts that are numbered from 1, with a history of its own. */
export function Editor({ hypermap, onChange, ...appearance }: Props) {
  const lists = ({ R, L }: Hypermap) => ({ R, L });
  const history = useHistory(lists(hypermap), onChange);
  function change({ hypermap: edited }: Named): void {
    history.record(lists(edited));
    onChange(edited);
  }
  return (
    <NamedEditor
      hypermap={hypermap}
      names={undefined}
      onEdited={change}
      onUndo={history.undo}
      {...appearance}
    />
  );
}
