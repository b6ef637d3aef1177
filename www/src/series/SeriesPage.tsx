import './series.css';

import { useLayoutEffect } from 'preact/hooks';

import { quickLane } from '../engine/enumeration';
import { carriedParams } from '../state/carried';
import { navigate, ownParams, type Params, route } from '../state/route';
import { PageHeader } from '../ui/PageHeader';
import { Segmented } from '../ui/Segmented';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { EquationsView } from './equations/EquationsView';
import { FormsView } from './forms/FormsView';
import { readLink } from './link';
import { EXAMPLE_PARAMS } from './vertices/state';
import { VerticesView } from './vertices/VerticesView';

const VIEWS = { forms: FormsView, vertices: VerticesView, equations: EquationsView };

/** The parameters with which each view was left, to which its switch returns. */
const left: Record<keyof typeof VIEWS, Params | undefined> = {
  forms: undefined,
  vertices: EXAMPLE_PARAMS,
  equations: { view: 'equations' },
};

export default function SeriesPage() {
  const limits = useTask(null, (job) => quickLane.call('limits', [], job));
  const { view } = readLink();
  const Body = VIEWS[view];
  useLayoutEffect(() => {
    left[view] = ownParams(route.value);
  }, [route.value]);
  return (
    <>
      <div class="row spread series-heading">
        <PageHeader title="Series">
          The recurrences and <Term of="generating function">generating functions</Term> behind the
          counts of <Term of="rooted" /> <Term of="hypermap">hypermaps</Term>.
        </PageHeader>
        <Segmented
          label="View"
          options={{
            forms: 'Closed forms',
            vertices: 'Distinguished vertices',
            equations: 'Functional equations',
          }}
          value={view}
          onChange={(next) => navigate('series', left[next] ?? carriedParams('series'))}
        />
      </div>
      <TaskStatus task={limits} label="Starting" />
      {limits.value && <Body limits={limits.value} />}
    </>
  );
}
