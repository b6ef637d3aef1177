import { LayoutList } from 'lucide-preact';

import { PageHeader } from '../ui/PageHeader';
import { learnLink } from './view';

/** The title of a lesson or an exercise, with the way back to all of them. */
export function Heading({ title }: { title: string }) {
  const label = 'All lessons and exercises';
  return (
    <div class="learn-heading">
      <a class="button learn-unprinted" href={learnLink()} aria-label={label} title={label}>
        <LayoutList aria-hidden="true" />
      </a>
      <PageHeader title={title} />
    </div>
  );
}
