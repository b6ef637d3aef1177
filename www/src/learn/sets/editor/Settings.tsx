// What can be chosen about each type of item.
import { Dices } from 'lucide-preact';

import type { ItemContent } from '../../../engine/explore';
import { KIND_LABELS } from '../../../state/families';
import { parseRoute } from '../../../state/route';
import { LEVELS, PROBLEMS_IN_SET } from '../../catalogue';
import { EXERCISES } from '../../exercises/kinds';
import { newSeed } from '../../view';
import { counted } from '../../../ui/words';
import { ASKS } from '../kinds';
import { Choice } from './Choice';
import { OtherHypermap } from './OtherHypermap';

interface Props<Type> {
  content: Extract<ItemContent, { type: Type }>;
  onChange: (content: ItemContent) => void;
}

const BUILD_LEVELS = {
  easy: 'Its numbers of nodes and faces',
  medium: 'Its genus and numbers of nodes',
  hard: 'All its degrees',
};

function titles<Key extends string>(kinds: Record<Key, { title: string }>): Record<Key, string> {
  const entries = Object.entries<{ title: string }>(kinds);
  return Object.fromEntries(entries.map(([key, { title }]) => [key, title])) as Record<Key, string>;
}

function OwnSettings({ content, onChange }: Props<'hypermap'>) {
  const { ask, picture = false, level = 'hard' } = content;
  return (
    <>
      <div class="row">
        <Choice
          label="Question"
          options={titles(ASKS)}
          value={ask}
          onChange={(ask) => onChange({ ...content, ask })}
        />
        {ask === 'build' && (
          <Choice
            label="Numbers to give"
            options={BUILD_LEVELS}
            value={level}
            onChange={(level) => onChange({ ...content, level })}
          />
        )}
        {ask !== 'build' && ask !== 'read' && (
          <label class="row">
            <input
              type="checkbox"
              checked={picture}
              onChange={() => onChange({ ...content, picture: !picture })}
            />
            With a picture
          </label>
        )}
      </div>
      {ask === 'isomorphic' && (
        <OtherHypermap
          hypermap={content.subject.hypermap}
          onChoose={(other) => onChange({ ...content, other })}
        />
      )}
    </>
  );
}

function SeededSettings({ content, onChange }: Props<'seeded'>) {
  const amounts: Record<string, string> = {};
  for (let count = 1; count <= PROBLEMS_IN_SET; count++) amounts[count] = counted(count, 'problem');
  return (
    <div class="row">
      <Choice
        label="Question"
        options={titles(EXERCISES)}
        value={content.kind}
        onChange={(kind) => onChange({ ...content, kind })}
      />
      <Choice
        label="Level"
        options={LEVELS}
        value={content.level}
        onChange={(level) => onChange({ ...content, level })}
      />
      <Choice
        label="How many"
        options={amounts}
        value={String(content.problems)}
        onChange={(count) => onChange({ ...content, problems: Number(count) })}
      />
      <button class="button" onClick={() => onChange({ ...content, seed: newSeed(content.seed) })}>
        <Dices aria-hidden="true" /> New problems
      </button>
    </div>
  );
}

function CountSettings({ content, onChange }: Props<'count'>) {
  return (
    <div class="row">
      <Choice
        label="Kind of count"
        options={KIND_LABELS}
        value={content.kind}
        onChange={(kind) => onChange({ ...content, kind })}
      />
    </div>
  );
}

function SlideLink({ view }: { view: string }) {
  const { page, params } = parseRoute(`#/${view}`);
  const settings = [...params].map(([name, value]) => `${name} ${value}`);
  return (
    <a class="set-slide-link" href={`#/${view}`}>
      {[page, ...settings].join(' · ')}
    </a>
  );
}

export function Settings({ content, onChange }: Props<ItemContent['type']>) {
  switch (content.type) {
    case 'hypermap':
      return <OwnSettings content={content} onChange={onChange} />;
    case 'seeded':
      return <SeededSettings content={content} onChange={onChange} />;
    case 'count':
      return <CountSettings content={content} onChange={onChange} />;
    case 'slide':
      return <SlideLink view={content.view} />;
  }
}
