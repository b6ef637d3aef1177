import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

import type { FaceTints, Part } from '../picture/parts';
import { counted } from '../words';
import { type CycleKind, cycleText, dartName, type Names } from './notation';
import { isSamePart } from './pointing';

/** How many darts a row shows at first, and how many more at each request. */
const FIRST_DARTS = 60;
const PAGE_DARTS = 500;

export interface Linking {
  names?: Names;
  tints?: FaceTints;
  /** The part to light up. A node or face is named by any dart of its cycle. */
  part?: Part | undefined;
  /** The part whose button is pressed. */
  picked?: Part | undefined;
  onPoint?: ((part: Part | undefined) => void) | undefined;
  onPick?: ((part: Part) => void) | undefined;
}

interface Props extends Linking {
  kind: CycleKind;
  label: string;
  cycles: number[][];
}

function firstDarts(cycles: number[][], most: number): number[][] {
  const shown = [];
  for (const cycle of cycles) {
    if (most <= 0) break;
    shown.push(cycle.slice(0, most));
    most -= cycle.length;
  }
  return shown;
}

/** Left and right go from button to button, up and down from cycle to cycle. */
function moveFocus(event: KeyboardEvent, row: HTMLElement): void {
  const buttons = [...row.querySelectorAll('button')];
  const place = buttons.findIndex((button) => button === event.target);
  const isHandle = (button: Element) => button.classList.contains('cycles-handle');
  const targets: Record<string, HTMLButtonElement | undefined> = {
    ArrowRight: buttons[place + 1],
    ArrowLeft: buttons[place - 1],
    ArrowDown: buttons.slice(place + 1).find(isHandle),
    ArrowUp: buttons.slice(0, place).findLast(isHandle),
    Home: buttons[0],
    End: buttons.at(-1),
  };
  if (!(event.key in targets) || event.altKey || event.metaKey) return;
  event.preventDefault();
  targets[event.key]?.focus();
}

/** One permutation. It is one stop for the Tab key, and the arrow keys move within it. */
export function CycleRow(props: Props) {
  const { kind, label, cycles, names, tints, part, picked, onPoint, onPick } = props;
  const [most, setMost] = useState(FIRST_DARTS);
  const [focused, setFocused] = useState<{ cycles: number[][]; part: Part }>();
  const tabStop = focused?.cycles === cycles ? focused.part : { kind, dart: 1 };
  const total = cycles.reduce((sum, cycle) => sum + cycle.length, 0);
  const hidden = total - most;
  const more =
    hidden > PAGE_DARTS
      ? `Show ${PAGE_DARTS} more of ${counted(total, 'dart')}`
      : `Show all ${counted(total, 'dart')}`;

  function toggle(): void {
    setMost(hidden > 0 ? most + PAGE_DARTS : FIRST_DARTS);
    // The dart that had the focus may be hidden now.
    setFocused(undefined);
  }

  const point = (own: Part | undefined) => (event: PointerEvent) => {
    event.stopPropagation();
    if (event.pointerType !== 'touch') onPoint?.(own);
  };
  const button = (own: Part, name: string, content: ComponentChildren) => (
    <button
      key={own.kind === 'dart' ? own.dart : 0}
      class={own.kind === 'dart' ? 'cycles-dart' : `cycles-handle cycles-${kind}`}
      aria-label={name}
      aria-pressed={isSamePart(picked, own)}
      tabIndex={isSamePart(tabStop, own) ? 0 : -1}
      data-lit={(own.kind === 'dart' && isSamePart(part, own)) || undefined}
      onPointerOver={point(own)}
      onFocus={({ currentTarget }) => {
        setFocused({ cycles, part: own });
        if (currentTarget.matches(':focus-visible')) onPoint?.(own);
      }}
      onBlur={() => onPoint?.(undefined)}
      onClick={() => onPick?.(own)}
    >
      {content}
    </button>
  );

  const cycleButton = (whole: Part, cycle: number[]) => {
    const opening = (
      <>
        <svg viewBox="0 0 1 1" aria-hidden="true">
          {kind === 'face' && <rect width="1" height="1" fill="none" {...tints?.[whole.dart]} />}
        </svg>
        (
      </>
    );
    return button(whole, `${kind} ${cycleText(cycle, names)}`, opening);
  };

  const dartButton = (dart: number, cycle: number[]) => {
    const name = dartName(dart, names);
    const content = (
      <>
        {name}
        {dart !== cycle.at(-1) && <i>,</i>}
      </>
    );
    return button({ kind: 'dart', dart }, `dart ${name}`, content);
  };

  return (
    <div class="cycles-body">
      <div
        class="cycles-list"
        role="toolbar"
        aria-label={label}
        onKeyDown={(event) => moveFocus(event, event.currentTarget)}
        onPointerOver={point(undefined)}
        onPointerLeave={point(undefined)}
      >
        {firstDarts(cycles, most).map((darts, place) => {
          const cycle = cycles[place] ?? darts;
          const whole = { kind, dart: cycle[0] ?? 1 };
          return (
            <span
              key={whole.dart}
              class="cycles-cycle"
              data-lit={(part?.kind === kind && cycle.includes(part.dart)) || undefined}
              onPointerOver={point(whole)}
            >
              {cycleButton(whole, cycle)}
              {darts.map((dart) => dartButton(dart, cycle))}
              {darts.length < cycle.length ? '…' : ')'}
            </span>
          );
        })}
      </div>
      {total > FIRST_DARTS && (
        <button class="button small cycles-more" onClick={toggle}>
          {hidden > 0 ? more : 'Show fewer'}
        </button>
      )}
    </div>
  );
}
