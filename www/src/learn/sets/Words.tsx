import { trackFetch } from '../../engine/fetching';
import { useTask } from '../../ui/useTask';
import { splitWords } from './formulas';

/** A lecturer's own words. KaTeX is fetched only for a formula, which is plain text until then. */
export function Words({ words = '' }: { words: string | undefined }) {
  const pieces = splitWords(words.trim());
  const hasFormula = pieces.some(({ kind }) => kind !== 'text');
  const loading = useTask(hasFormula, async () =>
    hasFormula ? trackFetch(import('./Formula')) : undefined,
  );
  const Formula = loading.value?.Formula;
  if (pieces.length === 0) return null;
  return (
    <p class="set-words" aria-busy={loading.status === 'running'}>
      {pieces.map((piece, place) =>
        piece.kind !== 'text' && Formula ? <Formula key={place} {...piece} /> : piece.text,
      )}
    </p>
  );
}
