import { ArrowDown, ArrowUp, Trash2 } from 'lucide-preact';
import type { TargetedMouseEvent } from 'preact';

import type { ItemContent, PosedItem } from '../../../engine/explore';
import {
  changeItem,
  type KeptItem,
  type KeptSet,
  removeItem,
  swapWithNext,
} from '../../../state/sets';
import { Notice } from '../../../ui/Notice';
import { Picture } from '../../../ui/picture';
import { absorbSecondTap } from '../../absorbSecondTap';
import { Words } from '../Words';
import { noteRemoval } from './removals';
import { Settings } from './Settings';

interface Props {
  set: KeptSet;
  item: KeptItem;
  /** From 0. */
  place: number;
  posed: PosedItem | undefined;
}

/** "Problem 3", "Problems 4–6" or "Slide". */
function nameOf(content: ItemContent, posed: PosedItem | undefined): string {
  if (content.type === 'slide') return 'Slide';
  const numbers = posed?.problems.map(({ number }) => number) ?? [];
  if (numbers.length > 1) return `Problems ${numbers[0]}–${numbers.at(-1)}`;
  return ['Problem', ...numbers].join(' ');
}

function Tools({ set, item, place, name }: Omit<Props, 'posed'> & { name: string }) {
  function move({ currentTarget }: TargetedMouseEvent<HTMLElement>, first: number): void {
    if (first < 0 || first + 1 >= set.items.length) return;
    swapWithNext(set, first);
    // An element that is moved loses the focus.
    requestAnimationFrame(() => currentTarget.focus());
  }
  function remove(event: MouseEvent): void {
    absorbSecondTap(event);
    noteRemoval({ set: set.key, what: name, records: removeItem(set.key, item.key) });
  }
  const tool = (label: string) => ({
    class: 'button small quiet',
    title: label,
    'aria-label': label,
  });
  return (
    <span class="set-tools">
      <button
        {...tool('Move up')}
        aria-disabled={place === 0}
        onClick={(event) => move(event, place - 1)}
      >
        <ArrowUp aria-hidden="true" />
      </button>
      <button
        {...tool('Move down')}
        aria-disabled={place === set.items.length - 1}
        onClick={(event) => move(event, place)}
      >
        <ArrowDown aria-hidden="true" />
      </button>
      <button {...tool('Remove')} onClick={remove}>
        <Trash2 aria-hidden="true" />
      </button>
    </span>
  );
}

/** The question as students will read it, and its answer. */
function Preview({ posed: { problems, misfit } }: { posed: PosedItem }) {
  if (misfit) return <Notice tone="warning">{misfit}</Notice>;
  const [first] = problems;
  if (!first) return null;
  return (
    <>
      <p>{first.problem.question}</p>
      <details>
        <summary>{problems.length > 1 ? 'Answers' : 'Answer'}</summary>
        {problems.map(({ key, problem }) => (
          <p key={key}>
            {problem.given.map(([R, L]) => `R = ${R}, L = ${L}. `)}
            {problem.solution}
          </p>
        ))}
      </details>
    </>
  );
}

export function ItemEditor({ set, item, place, posed }: Props) {
  const { content, words } = item;
  const name = nameOf(content, posed);
  return (
    <li class="card set-item">
      <div class="row spread">
        <h2>{name}</h2>
        <Tools set={set} item={item} place={place} name={name} />
      </div>
      {content.type === 'hypermap' && posed && (
        <Picture
          thumbnail
          hypermap={content.subject.hypermap}
          label="The hypermap of this problem"
        />
      )}
      <div class="stack">
        <Settings
          content={content}
          onChange={(changed) => changeItem(set.key, item.key, { content: changed })}
        />
        <textarea
          rows={1}
          aria-label={content.type === 'slide' ? 'Caption' : 'Your own words'}
          placeholder={`${content.type === 'slide' ? 'Caption' : 'Your own words'}, with $…$ for formulas`}
          value={words}
          onInput={(event) => changeItem(set.key, item.key, { words: event.currentTarget.value })}
        />
        {words.includes('$') && <Words words={words} />}
        {posed && <Preview posed={posed} />}
      </div>
    </li>
  );
}
