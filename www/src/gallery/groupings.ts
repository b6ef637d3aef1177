// The choices of "Group by". Each one's code is fetched when it is chosen.
import type { ComponentType } from 'preact';

import type { GroupsProps } from './GroupList';
import type { GroupBy } from './view';

interface Grouping {
  label: string;
  /** The part that finds the groups, and shows them with a `GroupList`. */
  load: () => Promise<{ Groups: ComponentType<GroupsProps> }>;
}

export const GROUPINGS: Record<Exclude<GroupBy, 'none'>, Grouping> = {
  monodromy: { label: 'Monodromy and symmetries', load: () => import('./MonodromyGroups') },
  galois: { label: 'Galois orbit', load: () => import('./GaloisGroups') },
};
