import './sequence.css';

import { Download, ExternalLink } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type Cell, countLines, type Limits, type Place } from '../../engine/counts';
import { FAMILIES, leastSize } from '../../state/families';
import { BigNumber } from '../../ui/BigNumber';
import { CopyButton } from '../../ui/CopyButton';
import { Reveal } from '../../ui/Reveal';
import { Segmented } from '../../ui/Segmented';
import { Slider } from '../../ui/slider/Slider';
import { Table } from '../../ui/Table';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { FORMATS, sequenceFile } from '../files';
import { type Axis, type Line, linesInWords, linesThrough, rangesOf } from '../line';
import { oeisSearch } from '../oeis';
import { limitOf } from '../reach';
import { saveTable } from '../saveTable';
import { SequencePlot } from './SequencePlot';

/** Unless that is slow, a sequence opens with this many sizes past that of its grid. */
const SIZES_AHEAD = 12;

interface Props {
  place: Place;
  limits: Limits;
}

/** The counts by size of the cells that lie on all of `lines`. */
export function Sequence({ place, lines, limits }: Props & { lines: Line[] }) {
  const { family, kind, genus, size } = place;
  const { grids, quickSize } = limitOf(limits, place);
  const [chosen, setChosen] = useState<number>();
  const usual = Math.max(size, Math.min(quickSize, size + SIZES_AHEAD));
  const last = { family, kind, genus, size: Math.min(grids.size, chosen ?? usual) };
  const task = useTask([last, lines], (job) => countLines(last, rangesOf(lines), 1, job));
  const [terms, unit] = [task.value, `${FAMILIES[family].unit}s`];
  const counts = terms?.map(({ count }) => count) ?? [];
  return (
    <>
      <h3>
        Genus {genus} with {linesInWords(lines)}, by {unit}
      </h3>
      <Slider
        label="Last size"
        value={last.size}
        min={1}
        max={grids.size}
        spacing="size"
        possible={{ from: leastSize(family, genus) }}
        onChange={setChosen}
      />
      {terms?.length === 0 && (
        <p class="muted">Every term is 0 so far. Choose a larger last size.</p>
      )}
      {terms && terms.length > 0 && (
        <>
          <div class="row">
            <CopyButton text={counts.join(', ')} label="Copy the terms" />
            {(['csv', 'bfile'] as const).map((format) => (
              <button
                key={format}
                class="button small"
                onClick={() => saveTable(sequenceFile(last, lines, format))}
              >
                <Download aria-hidden="true" />
                Sequence as {FORMATS[format]}
              </button>
            ))}
            <a class="button small" href={oeisSearch(counts)} target="_blank" rel="noreferrer">
              <ExternalLink aria-hidden="true" />
              Search the OEIS
            </a>
          </div>
          <Reveal what="the sequence" question={JSON.stringify([family, kind, genus, lines])}>
            <div class="stack">
              <SequencePlot terms={terms} marked={size} unit={unit} />
              <div class="scroll sequence-terms" tabIndex={0} role="region" aria-label="Terms">
                <Table
                  tableClass=""
                  textColumn={0}
                  head={[FAMILIES[family].slider, 'Count']}
                  rows={terms.map((term) => [term.size, <BigNumber value={term.count} />])}
                />
              </div>
            </div>
          </Reveal>
        </>
      )}
      <TaskStatus task={task} label="Counting the sequence" />
    </>
  );
}

/** In one genus a cell has one size, so its sequence lets one of its numbers grow. */
export function CellSequence({ cell, ...props }: Props & { cell: Cell }) {
  const isMap = props.place.family === 'maps';
  const [chosen, setChosen] = useState<Axis>('faces');
  const growing = isMap && chosen === 'hyperedges' ? 'faces' : chosen;
  const kept = linesThrough(cell).filter(({ axis }) => !(isMap && axis === 'hyperedges'));
  return (
    <>
      <p>One of the cell’s numbers has to grow with the size. Choose which.</p>
      <Segmented<Axis>
        label="The number that grows"
        options={{ vertices: 'Vertices', hyperedges: 'Hyperedges', faces: 'Faces' }}
        only={kept.map(({ axis }) => axis)}
        value={growing}
        onChange={setChosen}
      />
      <Sequence {...props} lines={kept.filter(({ axis }) => axis !== growing)} />
    </>
  );
}
