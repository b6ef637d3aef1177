import './editor.css';

import { Plus, RotateCcw, Trash2, Undo2 } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';

import { type Hypermap, type HypermapEdit, quickLane } from '../../engine/explore';
import { highlightOf } from '../cycles';
import { type Part, Picture, type PictureProps } from '../picture';
import { useTask } from '../useTask';
import { PartButtons } from './PartButtons';
import { useEdits } from './useEdits';

interface Props extends Pick<PictureProps, 'tints' | 'onTints'> {
  hypermap: Hypermap;
  onChange: (hypermap: Hypermap) => void;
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

function actionsFor({ kind, dart }: Choice): Action[] {
  if (kind !== 'dart') {
    const label = `Dart to a new ${kind === 'vertex' ? 'black' : 'white'} node`;
    return [{ label, Icon: Plus, edit: { action: 'add', [kind]: dart } }];
  }
  return [
    { label: 'Move at white', Icon: RotateCcw, edit: { action: 'turn', dart, around: 'white' } },
    { label: 'Move at black', Icon: RotateCcw, edit: { action: 'turn', dart, around: 'black' } },
    { label: 'Remove', Icon: Trash2, edit: { action: 'remove', dart } },
  ];
}

/** A picture that is changed by tapping it, or by pressing the cycles of R and L. */
export function Editor({ hypermap, onChange, ...tinting }: Props) {
  const edits = useEdits(hypermap, onChange);
  const cycles = useTask(hypermap, (job) => quickLane.call('hypermapCycles', [{ hypermap }], job));
  const [picked, setPicked] = useState<Choice>();
  const chosen = picked && picked.dart <= hypermap.R.length ? picked : undefined;
  const status = useRef<HTMLParagraphElement>(null);

  async function apply(edit: HypermapEdit): Promise<void> {
    const byButton = document.activeElement?.closest('.editor-actions');
    if (!(await edits.apply(edit)) || edit.action === 'turn') return;
    // The pressed button goes, and must not take the keyboard's place with it.
    if (byButton) status.current?.focus({ preventScroll: true });
    setPicked(undefined);
  }

  function pick({ kind, dart }: Part): void {
    edits.hush();
    if (kind === 'face' || (kind === chosen?.kind && dart === chosen.dart)) setPicked(undefined);
    else if (chosen && chosen.kind !== 'dart' && kind !== 'dart' && kind !== chosen.kind)
      void apply({ action: 'add', [chosen.kind]: chosen.dart, [kind]: dart });
    else setPicked({ kind, dart });
  }

  return (
    <div class="editor" aria-busy={edits.busy || cycles.status === 'running'}>
      <div class="editor-layout">
        <div class="editor-picture">
          <Picture
            hypermap={hypermap}
            label="The hypermap being edited. The buttons that follow are its nodes and darts."
            {...tinting}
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
            {edits.report?.text ?? PROMPTS[chosen?.kind ?? 'none']}
          </p>
          {cycles.latest && <PartButtons cycles={cycles.latest} chosen={chosen} onPick={pick} />}
          <div class="editor-actions">
            {(chosen ? actionsFor(chosen) : []).map(({ label, Icon, edit }) => (
              <button key={label} class="button small primary" onClick={() => void apply(edit)}>
                <Icon aria-hidden="true" />
                {label}
              </button>
            ))}
            <button
              class="button small"
              aria-disabled={!edits.canUndo}
              onClick={() => {
                setPicked(undefined);
                edits.undo();
              }}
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
