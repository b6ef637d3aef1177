import { areRecordsKept } from '../../state/records';
import { Notice } from '../../ui/Notice';

export const NOT_FOR_EXAMS =
  'A student can find every answer with this same site, so a set is for homework and not for examinations.';

/** Says so if storage is blocked or full. `advice` is what to do before the page is closed. */
export function StorageWarning({ advice }: { advice: string }) {
  if (areRecordsKept.value) return null;
  return (
    <Notice tone="warning">
      This browser’s storage is blocked or full, so your work lasts only until you close or reload
      the page. {advice}
    </Notice>
  );
}
