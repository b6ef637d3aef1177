import { oeisEntry, oeisSearch, restrictedEntry } from '../oeis';
import type { CountsView } from '../view';

interface Props {
  view: CountsView;
  /** Without one, the column adds up every genus. */
  genus: number | undefined;
  /** Those of its totals on show that are not zero. */
  terms: string[];
}

function oeisLink({ view: { family, kind, degrees }, genus, terms }: Props) {
  const isPlain = !degrees && genus !== undefined;
  const entry = isPlain
    ? oeisEntry(family, kind, genus)
    : restrictedEntry({ family, kind, genus, degrees });
  if (entry) return { text: entry, href: `https://oeis.org/${entry}` };
  if (degrees && terms.length > 0) return { text: 'Search OEIS', href: oeisSearch(terms) };
  return undefined;
}

/** Names a column of totals, and links to its entry in the OEIS, or else to a search for its terms. */
export function ColumnHeading(props: Props) {
  const link = oeisLink(props);
  return (
    <th scope="col">
      {props.genus === undefined ? 'all genera' : `genus ${props.genus}`}
      {link && (
        <a href={link.href} target="_blank" rel="noreferrer">
          {link.text}
        </a>
      )}
    </th>
  );
}
