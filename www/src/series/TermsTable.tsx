import type { SeriesTerm } from '../engine/enumeration';
import { countsLink } from '../state/links';
import { BigNumber } from '../ui/BigNumber';
import { Reveal } from '../ui/Reveal';
import { Table } from '../ui/Table';
import { FoldedPolynomial } from './FoldedPolynomial';

interface Props {
  terms: SeriesTerm[];
  /** A name for the series, which changes with it. */
  question: string;
  /** If it is given, each row links to its rooted counts. */
  genus?: number;
}

function Darts({ darts, genus }: { darts: number; genus: number | undefined }) {
  if (genus === undefined) return <>{darts}</>;
  return (
    <a
      href={countsLink({ family: 'hypermaps', kind: 'rooted', genus, size: darts })}
      aria-label={`${darts} darts, on the Counts page`}
    >
      {darts}
    </a>
  );
}

/** The coefficients of a series in z, one in each row. */
export function TermsTable({ terms, question, genus }: Props) {
  const numbers = terms[0]?.coefficient.variables.length === 0;
  const row = ({ darts, coefficient }: SeriesTerm) => [
    <Darts darts={darts} genus={genus} />,
    <Reveal key={question} what={`the term for ${darts} darts`} question={question}>
      {numbers ? (
        <BigNumber value={coefficient.terms[0]?.coefficient ?? '0'} />
      ) : (
        <FoldedPolynomial polynomial={coefficient} />
      )}
    </Reveal>,
  ];
  const head = ['Darts', numbers ? 'Rooted hypermaps' : 'Coefficient'];
  const textColumn = numbers ? undefined : 1;
  return (
    <Table tableClass="series-table" head={head} rows={terms.map(row)} textColumn={textColumn} />
  );
}
