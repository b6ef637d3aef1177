// Finds the formulas in a lecturer's words.

export interface Piece {
  kind: 'text' | 'inline' | 'display';
  /** Without its dollar signs. */
  text: string;
}

/** An escaped dollar sign, or a formula. As in Pandoc, no digit follows one, so "$5 or $6" is none. */
const MARK = /\\\$|\$\$(?<display>(?:\\.|[^\\$])+)\$\$|\$(?<inline>(?:\\.|[^\\$])+)\$(?!\d)/gs;

/** With macros or a number of columns, a short formula could keep KaTeX busy for ever. */
const UNBOUNDED =
  /\\([egx]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-z])|align(ed)?at/i;

export function splitWords(words: string): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of words.matchAll(MARK)) {
    const { display, inline } = match.groups ?? {};
    pieces.push({ kind: 'text', text: words.slice(end, match.index) });
    end = match.index + match[0].length;
    if (UNBOUNDED.test(match[0])) pieces.push({ kind: 'text', text: match[0] });
    else if (display) pieces.push({ kind: 'display', text: display });
    else if (inline) pieces.push({ kind: 'inline', text: inline });
    else pieces.push({ kind: 'text', text: '$' });
  }
  pieces.push({ kind: 'text', text: words.slice(end) });
  return pieces.filter(({ text }) => text !== '');
}
