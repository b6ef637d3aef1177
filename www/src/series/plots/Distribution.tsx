import * as Plot from '@observablehq/plot';

import { BigNumber } from '../../ui/BigNumber';
import { percent, share } from '../../ui/magnitude';
import { Reveal } from '../../ui/Reveal';
import { counted } from '../../ui/words';
import { Chart, wholeTicks } from './Chart';
import { DataTable } from './DataTable';
import type { Totals } from './totals';

/** How the rooted hypermaps with a number of darts are spread over the genera. */
export function Distribution({ totals, genus }: { totals: Totals; genus: number }) {
  const { darts, byGenus } = totals;
  const counts = byGenus.map((counts) => counts[darts] ?? '0');
  const all = String(counts.reduce((sum, count) => sum + BigInt(count), 0n));
  const bars = counts.map((count, genus) => ({ genus, count, share: share(count, all) }));
  const peak = bars.reduce((best, bar) => (bar.share > best.share ? bar : best));
  const chosen = bars[genus];
  const summary =
    `The most common genus is ${peak.genus}, with ${percent(peak.share)}.` +
    (chosen && chosen !== peak ? ` Genus ${genus} has ${percent(chosen.share)}.` : '');

  function options(rem: number, width: number): Plot.PlotOptions {
    const highest = bars.length - 1;
    return {
      x: {
        label: 'Genus',
        domain: [-0.6, highest + 0.6],
        ...wholeTicks(highest, width / (3 * rem)),
      },
      y: { label: 'Share', grid: true, ticks: 5, tickFormat: '.0%', insetTop: rem },
      marks: [
        Plot.rectY(bars, {
          x1: (bar: typeof peak) => bar.genus - 0.42,
          x2: (bar: typeof peak) => bar.genus + 0.42,
          y: 'share',
          fill: (bar: typeof peak) => (bar === chosen ? 'var(--highlight)' : 'var(--accent)'),
        }),
        Plot.ruleY([0]),
        Plot.text(chosen ? [chosen] : [], {
          x: 'genus',
          y: 'share',
          text: () => `${genus}\n▾`,
          lineAnchor: 'bottom',
          dy: -0.25 * rem,
          fill: 'var(--highlight)',
          fontWeight: 700,
        }),
      ],
    };
  }

  return (
    <figure class="stack">
      <h3>Distribution of the genus on {counted(darts, 'dart')}</h3>
      <Reveal what="the distribution" question={String(darts)}>
        <div class="stack">
          <Chart
            description={`The share of each genus among the rooted hypermaps with ${counted(darts, 'dart')}, with genus ${genus} picked out. ${summary}`}
            options={options}
          />
          <p class="muted">{summary}</p>
          <DataTable
            name="genera"
            title="The counts of each genus"
            head={['Genus', 'Share', 'Rooted hypermaps']}
            rows={bars.map((bar) => [
              bar.genus,
              percent(bar.share),
              <BigNumber value={bar.count} />,
            ])}
          />
        </div>
      </Reveal>
    </figure>
  );
}
