import './series.css';

import { quickLane } from '../engine/explore';
import { navigate } from '../state/route';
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

const VIEWS = {
  forms: { Body: FormsView, start: {} },
  vertices: { Body: VerticesView, start: EXAMPLE_PARAMS },
  equations: { Body: EquationsView, start: { view: 'equations' } },
};

export default function SeriesPage() {
  const limits = useTask(null, (job) => quickLane.call('limits', [], job));
  const { view } = readLink();
  const { Body } = VIEWS[view];
  return (
    <>
      <div class="row spread">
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
          onChange={(next) => navigate('series', VIEWS[next].start)}
        />
      </div>
      <TaskStatus task={limits} label="Starting" />
      {limits.value && <Body limits={limits.value} />}
    </>
  );
}
