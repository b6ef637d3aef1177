import { Download } from 'lucide-preact';
import type { RefObject } from 'preact';

import { Refusal } from '../../engine/protocol';
import { startDownload } from '../../state/downloads';
import { Menu } from '../Menu';
import { pictureFile, PNG_PIXELS } from './files';
import type { Snapshot } from './options';

const KINDS = [
  { label: 'SVG', detail: 'sharp at any size', format: 'svg', extension: 'svg' },
  { label: 'PNG', detail: `${PNG_PIXELS} pixels wide`, format: 'svg', extension: 'png' },
  { label: 'TikZ', detail: 'in a LaTeX file that compiles', format: 'tikz', extension: 'tex' },
] as const;

interface Props {
  /** Where the picture leaves the way to save it. */
  snapshot: RefObject<Snapshot | undefined>;
  hasTikz: boolean;
}

/** The menu that saves a picture as it is shown, as SVG, PNG or TikZ. */
export function PictureExport({ snapshot, hasTikz }: Props) {
  const kinds = KINDS.filter(({ format }) => hasTikz || format === 'svg');
  const items = kinds.map(({ label, detail, format, extension }) => ({
    label,
    detail: `The picture as shown, ${detail}`,
    onSelect: () => {
      const taken = snapshot.current?.(format);
      startDownload(`hypermap.${extension}`, async (job) => {
        if (!taken) throw new Refusal('There is no picture yet. Export it once it shows.');
        return pictureFile(await taken(job), extension);
      });
    },
  }));
  const label = (
    <>
      <Download aria-hidden="true" />
      <span class="button-words">Export picture</span>
    </>
  );
  return <Menu label={label} items={items} />;
}
