import { Download } from 'lucide-preact';
import type { RefObject } from 'preact';

import { Refusal } from '../../engine/protocol';
import { startDownload } from '../../state/downloads';
import { Menu } from '../Menu';
import type { Snapshot } from './options';

const PNG_PIXELS = 2400;
const SVG_TYPE = 'image/svg+xml';
const TEX_TYPE = 'application/x-tex';

async function rasterised(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:${SVG_TYPE},${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = PNG_PIXELS;
  canvas.height = Math.round((PNG_PIXELS * image.height) / image.width);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make the PNG. Export the SVG instead.');
  return png;
}

async function packed(text: string, extension: string): Promise<Blob> {
  if (extension === 'png') return rasterised(text);
  return new Blob([text], { type: extension === 'tex' ? TEX_TYPE : SVG_TYPE });
}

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
        return packed(await taken(job), extension);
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
