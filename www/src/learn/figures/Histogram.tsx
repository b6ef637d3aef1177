import type { CountLayer } from '../../engine/counts';

/** The share of each genus among the rooted hypermaps of one size. */
export function shares(totals: CountLayer[]): number[] {
  const whole = Number(totals.reduce((sum, { count }) => sum + BigInt(count), 0n));
  return totals.map(({ count }) => Number(count) / whole);
}

export function percent(share: number): string {
  return share > 0 && share < 0.0005 ? '< 0.1%' : `${(100 * share).toFixed(1)}%`;
}

interface Props {
  /** The exact share of each genus. */
  exact: number[];
  /** The genus of each draw so far. */
  genera: number[];
  showExact: boolean;
}

/** Bars for the draws, inside outlines for the exact shares. */
export function Histogram({ exact, genera, showExact }: Props) {
  const drawn = exact.map((_, genus) => genera.filter((own) => own === genus).length);
  const sampled = drawn.map((count) => count / Math.max(1, genera.length));
  const tallest = Math.max(...sampled, ...exact);
  const height = (share = 0) => ({ height: `${(100 * share) / tallest}%` });
  const row = (name: string, cell: (genus: number) => string | number | undefined) => (
    <tr>
      <th scope="row">{name}</th>
      {exact.map((_, genus) => (
        <td key={genus}>{cell(genus)}</td>
      ))}
    </tr>
  );
  return (
    <table class="learn-histogram">
      <caption>
        {genera.length.toLocaleString('en')} drawn. Solid bars: the draws. Outlines: the exact
        shares.
      </caption>
      <tbody>
        <tr aria-hidden="true">
          <td />
          {exact.map((share, genus) => (
            <td key={genus}>
              <div class="learn-bars">
                <div class="learn-sampled" style={height(sampled[genus])} />
                {showExact && <div class="learn-exact" style={height(share)} />}
              </div>
            </td>
          ))}
        </tr>
        {row('Genus', (genus) => genus)}
        {row('Drawn', (genus) => drawn[genus])}
        {row('Exact', (genus) => (showExact ? percent(exact[genus] ?? 0) : '?'))}
      </tbody>
    </table>
  );
}
