import './gallery.css';

import { useEffect } from 'preact/hooks';

import {
  type Limits,
  type GalleryOutline,
  type GallerySource,
  quickLane,
} from '../engine/enumeration';
import { preloadPictures } from '../engine/pictures';
import { sized, useCarried } from '../state/carried';
import { movesSoFar, route } from '../state/route';
import { Lazy } from '../ui/Lazy';
import { LinkProblems } from '../ui/Notice';
import { PageHeader } from '../ui/PageHeader';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { Actions } from './Actions';
import { CardList } from './CardList';
import { Controls } from './Controls';
import { GROUPINGS } from './groupings';
import { Summary } from './Summary';
import { useLength } from './useLength';
import { readView, type View } from './view';

export default function GalleryPage() {
  const limits = useTask(null, (job) => quickLane.call('limits', [], job));
  useEffect(preloadPictures, []);
  return (
    <>
      <PageHeader title="Gallery">
        Every <Term of="hypermap" /> behind a count, drawn on its surface. Choose a picture to
        inspect it.
      </PageHeader>
      <TaskStatus task={limits} label="Loading" />
      {limits.value && <Gallery limits={limits.value} />}
    </>
  );
}

function carriedBy({ selection, passport, degrees }: GallerySource) {
  const { family, kind, genus, size } = selection;
  return passport === undefined ? { ...sized(family, size), kind, genus, degrees } : { kind };
}

function Gallery({ limits }: { limits: Limits }) {
  const { view, problems } = readView(route.value.params, limits);
  const { source, seed } = view;
  useCarried(carriedBy(source), limits);
  // The list keeps the link's position up to date itself, so only a move of the user's opens it anew.
  const opening = JSON.stringify([source, seed, view.groupBy, movesSoFar()]);
  const task = useTask(opening, async (job) => {
    const outline = await quickLane.call('galleryOutline', [source], job);
    return { opening, view, outline };
  });
  // The last results stay for the moment that an outline takes, so the page does not blink.
  const shown = task.status === 'running' ? task.latest : task.value;
  return (
    <>
      <LinkProblems problems={problems} />
      <Controls view={view} limits={limits} choices={task.latest?.outline.choices} />
      {task.status === 'running' ? (
        <div aria-busy="true" hidden />
      ) : (
        <TaskStatus task={task} label="Reading" />
      )}
      {shown && <Results {...shown} limits={limits} />}
    </>
  );
}

interface ResultsProps {
  view: View;
  /** Changes whenever the list is to be opened anew. */
  opening: string;
  outline: GalleryOutline;
  limits: Limits;
}

function Results({ view, opening, outline, limits }: ResultsProps) {
  const length = useLength(view.source);
  return (
    <>
      <div class="row gallery-heading">
        <Summary view={view} limits={limits} outline={outline} length={length} />
        {length.exact !== '0' && (
          <Actions
            key={JSON.stringify(view.source)}
            view={view}
            length={length.exact}
            limits={limits}
          />
        )}
      </div>
      {view.groupBy === 'none' || length.exact === '0' ? (
        <CardList key={opening} view={view} length={length.exact} whyEmpty={outline.whyEmpty} />
      ) : (
        <Lazy key={view.groupBy} load={GROUPINGS[view.groupBy].load}>
          {({ Groups }) => <Groups source={view.source} length={length.exact} limits={limits} />}
        </Lazy>
      )}
    </>
  );
}
