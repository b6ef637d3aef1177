import * as Plot from '@observablehq/plot';

import { leastSize } from '../../state/families';
import { BigNumber } from '../../ui/BigNumber';
import { log10, powerOfTen } from '../../ui/magnitude';
import { counted } from '../../ui/words';
import { Chart, wholeTicks } from './Chart';
import { DataTable } from './DataTable';
import type { Totals } from './totals';

/** How the counts of each genus grow with the darts, with one genus picked out. */
export function Growth({ totals, genus }: { totals: Totals; genus: number }) {
  const { darts, byGenus } = totals;
  const curves = byGenus.map((counts, genus) =>
    counts.flatMap((count, darts) =>
      count === '0' ? [] : { genus, darts, count, height: log10(count) },
    ),
  );
  const chosen = curves[genus] ?? [];
  const last = chosen.at(-1);
  const least = counted(leastSize('hypermaps', genus), 'dart');
  const summary = last
    ? `The thick curve, genus ${genus}, starts at ${least} and reaches ${counted(last.count.length, 'digit')} at ${counted(darts, 'dart')}.`
    : `Genus ${genus} needs ${least}, so it is not in this plot.`;

  function options(rem: number, width: number): Plot.PlotOptions {
    const labelStep = Math.ceil((curves.length * 2.2 * rem) / width);
    const starts = curves.flatMap((curve) => curve.slice(0, 1));
    const labelled = starts.filter(
      (start) => start.genus % labelStep === 0 && Math.abs(start.genus - genus) >= labelStep,
    );
    const top = Math.max(1, ...curves.map((curve) => curve.at(-1)?.height ?? 0));
    const place = { x: 'darts', y: 'height' };
    const label = {
      ...place,
      text: 'genus',
      dx: 0.3 * rem,
      dy: 0.55 * rem,
      textAnchor: 'start',
      stroke: 'var(--surface)',
    } as const;
    return {
      x: { label: 'Darts', domain: [0, darts], ...wholeTicks(darts, width / (4 * rem)) },
      y: {
        label: 'Rooted hypermaps',
        domain: [0, top],
        insetBottom: rem,
        grid: true,
        ticks: wholeTicks(top, 6).ticks,
        tickFormat: powerOfTen,
      },
      marks: [
        Plot.line(curves.flat(), {
          ...place,
          z: 'genus',
          stroke: 'var(--accent)',
          strokeWidth: curves.length > 30 ? 0.6 : 1.2,
        }),
        Plot.dot(labelled, { ...place, r: 0.14 * rem, fill: 'var(--accent)' }),
        Plot.line(chosen, { ...place, stroke: 'var(--highlight)', strokeWidth: 0.22 * rem }),
        Plot.dot(chosen.slice(0, 1), { ...place, r: 0.25 * rem, fill: 'var(--highlight)' }),
        Plot.text(labelled, { ...label, fill: 'currentColor' }),
        Plot.text(chosen.slice(0, 1), { ...label, fill: 'var(--highlight)', fontWeight: 700 }),
      ],
    };
  }

  return (
    <figure class="stack">
      <h3>Growth by genus</h3>
      <Chart
        description={`The number of rooted hypermaps up to ${counted(darts, 'dart')}, on a logarithmic scale, with one curve for each genus. ${summary}`}
        options={options}
      />
      <p class="muted">Each curve is one genus, named where it starts. {summary}</p>
      {last && (
        <DataTable
          name="growth"
          title={`The counts of genus ${genus}`}
          head={['Darts', 'Rooted hypermaps']}
          rows={chosen.map(({ darts, count }) => [darts, <BigNumber value={count} />])}
        />
      )}
    </figure>
  );
}
