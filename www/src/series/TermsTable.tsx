import type { SeriesTerm } from '../engine/explore';
import { countsLink } from '../state/links';
import { BigNumber } from '../ui/BigNumber';
import { Reveal } from '../ui/Reveal';
import { FoldedPolynomial } from './FoldedPolynomial';

interface Props {
  terms: SeriesTerm[];
  /** Names the series. */
  question: string;
  /** If it is given, each row links to its rooted counts. */
  genus?: number;
}

/** The coefficients of a series in z, one in each row. */
export function TermsTable({ terms, question, genus }: Props) {
  const numbers = terms[0]?.coefficient.variables.length === 0;
  return (
    <table class="data series-table">
      <thead>
        <tr>
          <th scope="col">Darts</th>
          <th scope="col" class={numbers ? undefined : 'text'}>
            {numbers ? 'Rooted hypermaps' : 'Coefficient'}
          </th>
        </tr>
      </thead>
      <tbody>
        {terms.map(({ darts, coefficient }) => (
          <tr key={`${question} ${darts}`}>
            <th scope="row">
              {genus === undefined ? (
                darts
              ) : (
                <a
                  href={countsLink({ family: 'hypermaps', kind: 'rooted', genus, size: darts })}
                  aria-label={`${darts} darts, on the Counts page`}
                >
                  {darts}
                </a>
              )}
            </th>
            <td class={numbers ? undefined : 'text'}>
              <Reveal what={`the term for ${darts} darts`} question={question}>
                {numbers ? (
                  <BigNumber value={coefficient.terms[0]?.coefficient ?? '0'} />
                ) : (
                  <FoldedPolynomial polynomial={coefficient} />
                )}
              </Reveal>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
