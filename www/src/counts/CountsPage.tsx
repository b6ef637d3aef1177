import './counts.css';
import './layout.css';

import { useMemo, useState } from 'preact/hooks';

import { countLimits, type Limits } from '../engine/counts';
import { sized, useCarried } from '../state/carried';
import { navigate, route } from '../state/route';
import { LinkProblems, Notice } from '../ui/Notice';
import { PageHeader } from '../ui/PageHeader';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { sizeInWords } from '../ui/words';
import { Controls } from './controls/Controls';
import { TrailingOverview } from './overview/TrailingOverview';
import { sliderReach } from './reach';
import { Results } from './Results';
import { type ChangeView, changedView, readView, viewParams } from './view';

function Counts({ limits }: { limits: Limits }) {
  const { params } = route.value;
  const { view, problems } = useMemo(() => readView(params, limits), [params]);
  const { family, kind, genus, size, degrees } = view;
  useCarried({ ...sized(family, size), kind, genus, degrees }, limits);
  // The link whose sliders a change of kind, display or degrees had to pull back.
  const [pulledBack, setPulledBack] = useState<URLSearchParams>();

  const change: ChangeView = (changes, gesture) => {
    const next = changedView(view, changes, limits);
    navigate('counts', viewParams(next), { gesture });
    const asked = { ...view, ...changes };
    if (next.size < asked.size || next.genus < asked.genus) setPulledBack(route.peek().params);
  };

  const reach = sliderReach(limits, view);
  return (
    <>
      <LinkProblems problems={problems} />
      <div class="counts-main">
        <Controls view={view} limits={limits} onChange={change} />
        {pulledBack === params && (
          <Notice>
            These counts stop at {sizeInWords(view.family, reach.size)} and genus {reach.genus}, so
            the sliders moved back.
          </Notice>
        )}
        <Results view={view} limits={limits} onChange={change} />
      </div>
      <TrailingOverview view={view} limits={limits} onChange={change} />
    </>
  );
}

export default function CountsPage() {
  const limits = useTask(null, countLimits);
  return (
    <div class="counts-page">
      <PageHeader title="How many hypermaps?">
        Count the ways to draw white and black nodes, joined by <Term of="dart">darts</Term>, on a
        surface of any <Term of="genus" /> so that they cut it into discs: each is a{' '}
        <Term of="hypermap" />.
      </PageHeader>
      {limits.value ? (
        <Counts limits={limits.value} />
      ) : (
        <TaskStatus task={limits} label="Starting the engine" />
      )}
    </div>
  );
}
