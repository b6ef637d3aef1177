import { downloadTable } from '../../engine/counts';
import { startDownload } from '../../state/downloads';
import type { File } from './files';

/** Starts the download of a table, and passes on its warnings. */
export function saveTable({ name, request }: File): void {
  startDownload(
    name,
    async (job) => {
      const { content, warnings } = await downloadTable(request, job);
      return { content, warning: warnings.length > 0 ? warnings.join(' Also, ') : undefined };
    },
    request,
  );
}
