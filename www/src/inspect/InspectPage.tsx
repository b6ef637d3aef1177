import './inspect.css';
import './tools.css';

import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

import { type ExampleEntry, type InspectCatalogue, quickLane } from '../engine/explore';
import { preloadPictures } from '../engine/pictures';
import { quoted } from '../state/paramReader';
import { route } from '../state/route';
import { Fold } from '../ui/Fold';
import { BlackVertices } from '../ui/nodeColours';
import { LinkProblems } from '../ui/Notice';
import { PageHeader } from '../ui/PageHeader';
import { AddToSet } from '../ui/sets/AddToSet';
import { firstQuestion } from '../ui/sets/firstQuestion';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { counted } from '../ui/words';
import { Compare } from './Compare';
import { Duals } from './Duals';
import { Exports } from './Exports';
import { FactSheet } from './FactSheet';
import { findExample, load, type Inspected } from './inspected';
import { textForLink } from './longTexts';
import { showSource } from './source';
import { Symmetries } from './Symmetries';
import { TextEntry } from './TextEntry';
import { useTextFile } from './useTextFile';
import { readView, type Typed, type View, viewOfExample } from './view';
import { Viewer } from './Viewer';

function change({ text, reading }: Typed, typing = false): void {
  showSource(
    { text: textForLink(text), reading: reading || undefined },
    typing ? { gesture: 'text' } : {},
  );
}

function showExample({ key }: ExampleEntry): void {
  const view = viewOfExample(key);
  showSource(view ? { example: key, view } : { example: key });
}

/** What is wrong with a link, including what shows only once the hypermap is known. */
function linkProblems(
  view: View,
  catalogue: InspectCatalogue,
  inspected: Inspected | undefined,
): string[] {
  const { source, outer, picked, editing } = view;
  const problems = [...view.problems];
  if ('example' in source && !findExample(catalogue, source.example)) {
    problems.push(`There is no example ${quoted(source.example)}, so this is another.`);
  }
  if (!inspected) return problems;

  const { darts } = inspected.facts;
  const { editedDarts } = catalogue.limits;
  if (outer !== undefined && outer > darts) {
    problems.push(`There is no dart ${outer}, so outer was ignored.`);
  }
  if (picked && picked.dart > darts) {
    problems.push(`There is no dart ${picked.dart}, so pick was ignored.`);
  }
  if (editing && darts > editedDarts) {
    problems.push(`The editor stops at ${counted(editedDarts, 'dart')}, so it stays closed.`);
  }
  return problems;
}

function Inspector({ catalogue }: { catalogue: InspectCatalogue }) {
  const { params } = route.value;
  const view = useMemo(() => readView(params), [params]);
  const { source } = view;
  const task = useTask(source, (job) => load(source, catalogue, job));
  const file = useTextFile(catalogue.limits.textBytes, (text) => change({ text, reading: '' }));
  const [marked, setMarked] = useState<number[]>([]);

  // Half-typed text is seldom a hypermap, so the last one stays, set aside, to keep the page still.
  const loaded = task.status === 'running' ? task.latest : task.value;
  const lastInspected = useRef<Inspected | undefined>(undefined);
  if (loaded?.inspected) lastInspected.current = loaded.inspected;
  const inspected = lastInspected.current;
  const stale = inspected !== loaded?.inspected;
  const example = 'example' in source ? findExample(catalogue, source.example) : undefined;
  const blackVertices = view.blackVertices ?? inspected?.blackVertices ?? false;

  return (
    <BlackVertices.Provider value={blackVertices}>
      <LinkProblems problems={linkProblems(view, catalogue, task.value?.inspected)} />
      <div
        class="inspect"
        data-black-vertices={blackVertices}
        data-busy={task.status === 'running'}
        {...file.dropZone}
      >
        <section class="card stack inspect-input" aria-label="Input">
          <TextEntry
            label="Permutations"
            typed={'text' in source ? source : { text: loaded?.outcome.text ?? '', reading: '' }}
            outcome={loaded?.outcome}
            examples={catalogue.examples}
            file={file}
            onChange={change}
            onExample={showExample}
          />
          <TaskStatus task={task} label="Reading" />
        </section>
        {inspected && (
          <>
            <Viewer
              inspected={inspected}
              view={view}
              example={task.value && example}
              marked={marked}
              stale={stale}
              limits={catalogue.limits}
            />
            <div class="stack inspect-rest" inert={stale}>
              <FactSheet inspected={inspected} catalogue={catalogue} rooted={view.rooted} />
              <div class="row">
                <AddToSet content={firstQuestion(inspected.hypermap, inspected.names)} />
                <small>Set this hypermap as a problem for your class.</small>
              </div>
              <Duals inspected={inspected} />
              <section class="card inspect-tools" aria-label="Tools">
                <Fold name="automorphisms" title="See its automorphisms">
                  <Symmetries inspected={inspected} asked={view.automorphism} onMark={setMarked} />
                </Fold>
                <Fold
                  name="compare"
                  title="Compare with another"
                  wanted={view.second !== undefined}
                >
                  <Compare inspected={inspected} second={view.second} catalogue={catalogue} />
                </Fold>
                <Fold name="export" title="Export to GAP, Sage, LaTeX and more">
                  <Exports inspected={inspected} languages={catalogue.languages} />
                </Fold>
              </section>
            </div>
          </>
        )}
      </div>
    </BlackVertices.Provider>
  );
}

export default function InspectPage() {
  const catalogue = useTask(null, (job) => quickLane.call('inspectCatalogue', [], job));
  useEffect(preloadPictures, []);
  return (
    <>
      <PageHeader title="Inspect">
        Bring any <Term of="hypermap" />, and see it on its surface.
      </PageHeader>
      <TaskStatus task={catalogue} label="Loading" />
      {catalogue.value && <Inspector catalogue={catalogue.value} />}
    </>
  );
}
