import { degreeFile, downloadTable } from '../../engine/counts';
import { startDownload } from '../../state/downloads';
import type { File } from './files';

/** Starts the download of a table, and passes on its warnings. */
export function saveTable({ name, request, degrees, byDegrees = false }: File): void {
  if (degrees || byDegrees) {
    const asked = { table: request, degrees: degrees ?? {}, byDegrees };
    startDownload(name, (job) => degreeFile(asked, job), asked);
    return;
  }
  startDownload(
    name,
    async (job) => {
      const { content, warnings } = await downloadTable(request, job);
      return { content, warning: warnings.length > 0 ? warnings.join(' Also, ') : undefined };
    },
    request,
  );
}
