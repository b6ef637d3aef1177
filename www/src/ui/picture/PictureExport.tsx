import { Download } from 'lucide-preact';

import { pictureLane } from '../../engine/explore';
import { Menu } from '../Menu';
import { saveFile } from '../saveFile';
import { TaskStatus } from '../TaskStatus';
import { useAction } from '../useAction';
import { type PictureOptions, pictureRequest, type Snapshot } from './options';

const PNG_PIXELS = 2400;
const SVG_TYPE = 'image/svg+xml';
const TEX_TYPE = 'application/x-tex';

async function rasterised(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:${SVG_TYPE},${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = PNG_PIXELS;
  canvas.getContext('2d')?.drawImage(image, 0, 0, PNG_PIXELS, PNG_PIXELS);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make the PNG. Export the SVG instead.');
  return png;
}

async function packed(text: string, extension: string): Promise<Blob> {
  if (extension === 'png') return rasterised(text);
  return new Blob([text], { type: extension === 'tex' ? TEX_TYPE : SVG_TYPE });
}

const KINDS = [
  { label: 'SVG', detail: 'Sharp at any size', format: 'svg', extension: 'svg' },
  { label: 'PNG', detail: `${PNG_PIXELS} pixels square`, format: 'svg', extension: 'png' },
  {
    label: 'TikZ',
    detail: 'A LaTeX file that compiles as it is',
    format: 'tikz',
    extension: 'tex',
  },
] as const;

interface Props extends PictureOptions {
  /** Stands in for the flat view, which alone has TikZ. */
  snapshot?: Snapshot | undefined;
}

/** The menu that saves a picture as SVG, PNG or TikZ. */
export function PictureExport({ snapshot, ...options }: Props) {
  const { task, start } = useAction();
  const kinds = KINDS.filter(({ format }) => !snapshot || format === 'svg');
  const items = kinds.map(({ label, detail, format, extension }) => ({
    label,
    detail,
    onSelect: () =>
      start(async (job) => {
        const text = snapshot
          ? await snapshot(job)
          : (await pictureLane.call('drawPicture', [pictureRequest(options, format)], job)).text;
        saveFile(`hypermap.${extension}`, await packed(text, extension));
      }),
  }));
  const label = (
    <>
      <Download aria-hidden="true" />
      <span class="button-words">Export picture</span>
    </>
  );
  return (
    <>
      <Menu label={label} items={items} />
      <TaskStatus task={task} label="Exporting" />
    </>
  );
}
