import type { Ask, ItemContent } from '../../engine/explore';
import { Term } from '../../ui/Term';
import { EXERCISES, type QuestionKind } from '../exercises/kinds';

export const ASKS: Record<Ask, QuestionKind> = {
  ...EXERCISES,
  passport: {
    title: 'Find the passport',
    answer: { fields: ['Vertices', 'Hyperedges', 'Faces'], form: 'degrees' },
    reminder: (
      <>
        The <Term of="degree" /> of a <Term of="cycle" /> is its number of darts.
      </>
    ),
  },
};

const COUNT: QuestionKind = {
  title: 'How many are there?',
  answer: { fields: ['Count'], form: 'number' },
  reminder: (
    <>
      <Term of="rooted">Rooted</Term>, <Term of="sensed" /> and <Term of="unsensed" /> counts differ
      in what they take to be the same.
    </>
  ),
};

export function kindOf(content: Exclude<ItemContent, { type: 'slide' }>): QuestionKind {
  if (content.type === 'count') return COUNT;
  return ASKS[content.type === 'seeded' ? content.kind : content.ask];
}
