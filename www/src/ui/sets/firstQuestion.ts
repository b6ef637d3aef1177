import type { Hypermap, ItemContent } from '../../engine/explore';

/** Up to this many darts, writing out the faces is a short task. */
const FEW_DARTS = 12;

/** The question that a hypermap has when it is added to a set. The editor offers the others. */
export function firstQuestion(hypermap: Hypermap, names: string[] = []): ItemContent {
  const isSmall = hypermap.R.length <= FEW_DARTS;
  return {
    type: 'hypermap',
    ask: isSmall ? 'faces' : 'genus',
    subject: { hypermap, names },
    picture: isSmall,
  };
}
