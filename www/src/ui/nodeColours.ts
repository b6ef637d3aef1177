// Which nodes are black. Vertices are white, unless a page says otherwise.
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

export const BlackVertices = createContext(false);

/** The colours of the two kinds of node, as words. */
export function useNodeColours() {
  const blackVertices = useContext(BlackVertices);
  const vertex = blackVertices ? 'black' : 'white';
  const hyperedge = blackVertices ? 'white' : 'black';
  /** Rewords a sentence that speaks of a “white node” or a “black one” in the usual colours. */
  const reword = (sentence: string) =>
    sentence.replace(/\b(white|black)(?= (node|one)\b)/g, (colour) =>
      colour === 'white' ? vertex : hyperedge,
    );
  return { blackVertices, vertex, hyperedge, reword };
}
