import { downloadTable } from '../../engine/counts';
import { startDownload } from '../../state/downloads';
import type { File } from './files';

/** The comments of a b-file come first, and are shorter than this. */
const HEAD_BYTES = 1000;

/** Starts the download of a table, and passes on any warning in the file's comments. */
export function saveTable({ name, request }: File): void {
  startDownload(
    name,
    async (job) => {
      const content = await downloadTable(request, job);
      const head = await content.slice(0, HEAD_BYTES).text();
      return { content, warning: /^# Warning: (.+)$/m.exec(head)?.[1] };
    },
    request,
  );
}
