import './sequence.css';

import { Download, ExternalLink } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type Cell, countLines } from '../../engine/counts';
import { FAMILIES, leastSize } from '../../state/families';
import { BigNumber } from '../../ui/BigNumber';
import { CopyButton } from '../../ui/CopyButton';
import { Reveal } from '../../ui/Reveal';
import { Segmented } from '../../ui/Segmented';
import { Slider } from '../../ui/slider/Slider';
import { Table } from '../../ui/Table';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { FORMATS, sequenceFile } from '../downloads/files';
import { saveTable } from '../downloads/saveTable';
import { type Axis, type Line, linesInWords, linesThrough, rangesOf } from '../line';
import { oeisSearch } from '../oeis';
import { limitOf } from '../reach';
import { growingAxes, placeOf, type ViewProps } from '../view';
import { SequencePlot } from './SequencePlot';

/** Unless that is slow, a sequence opens with this many sizes past that of its grid. */
const SIZES_AHEAD = 12;

/** A longer table waits to be asked for. */
const FIRST_TERMS = 12;

/** The counts by size of the cells that lie on all of `lines`. */
export function Sequence({ view, lines, limits, onChange }: ViewProps & { lines: Line[] }) {
  const { family, kind, genus, size, degrees } = view;
  const { grids, quickSize } = limitOf(limits, view);
  const [isWhole, setWhole] = useState(false);
  const usual = Math.max(size, Math.min(quickSize, size + SIZES_AHEAD));
  const last = { ...placeOf(view), size: Math.min(grids.size, view.lastSize ?? usual) };
  const task = useTask([last, lines], (job) => countLines(last, rangesOf(lines), 1, job));
  const terms = task.value?.layers;
  const unit = `${FAMILIES[family].unit}s`;
  const counts = terms?.map(({ count }) => count) ?? [];
  return (
    <>
      <h3>
        Genus {genus} with {linesInWords(lines)}
        {degrees && ' and these degrees'}, by {unit}
      </h3>
      <Slider
        label="Last size"
        value={last.size}
        min={1}
        max={grids.size}
        spacing="size"
        possible={{ from: leastSize(family, genus) }}
        onChange={(lastSize, dragging) => onChange({ lastSize }, dragging ? 'last' : undefined)}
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
          <Reveal
            what="the sequence"
            question={JSON.stringify([family, kind, genus, lines, degrees])}
          >
            <div class="stack">
              <SequencePlot terms={terms} marked={size} unit={unit} />
              <div class="scroll" tabIndex={0} role="region" aria-label="Terms">
                <Table
                  tableClass=""
                  textColumn={0}
                  head={[FAMILIES[family].slider, 'Count']}
                  rows={terms
                    .slice(0, isWhole ? undefined : FIRST_TERMS)
                    .map((term) => [term.size, <BigNumber value={term.count} />])}
                />
              </div>
              {!isWhole && terms.length > FIRST_TERMS && (
                <button class="button small" onClick={() => setWhole(true)}>
                  Show all {terms.length} terms
                </button>
              )}
            </div>
          </Reveal>
        </>
      )}
      <TaskStatus task={task} label="Counting the sequence" />
    </>
  );
}

/** In one genus a cell has one size, so its sequence lets one of its numbers grow. */
export function CellSequence({ cell, ...props }: ViewProps & { cell: Cell }) {
  const { family, growing = 'faces' } = props.view;
  const axes = growingAxes(family);
  const kept = linesThrough(cell).filter(({ axis }) => axes.includes(axis));
  return (
    <>
      <p>One of the cell’s numbers has to grow with the size. Choose which.</p>
      <Segmented<Axis>
        label="The number that grows"
        options={{ vertices: 'Vertices', hyperedges: 'Hyperedges', faces: 'Faces' }}
        only={kept.map(({ axis }) => axis)}
        value={growing}
        onChange={(axis) => props.onChange({ growing: axis })}
      />
      <Sequence {...props} lines={kept.filter(({ axis }) => axis !== growing)} />
    </>
  );
}
