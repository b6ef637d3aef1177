// The cards on show, as one sheet with captions.
import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';

import type { GalleryItem, Selection } from '../engine/enumeration';
import { newPictureLane, type SheetFigure, type SheetFormat } from '../engine/pictures';
import type { Job } from '../engine/protocol';
import { startDownload } from '../state/downloads';
import { isOn } from '../state/route';
import type { MenuItem } from '../ui/Menu';
import { drawingOptions, pictureFile } from '../ui/picture';
import { useAction } from '../ui/useAction';
import { counted } from '../ui/words';

const KINDS = [
  { label: 'Sheet as SVG', format: 'svg', extension: 'svg' },
  { label: 'Sheet as PNG', format: 'svg', extension: 'png' },
  { label: 'Sheet as TikZ', format: 'tikz', extension: 'tex' },
] as const;

const onShow = signal<SheetFigure[]>([]);

/** Offers these cards to the sheet, for as long as their list is shown. `firstDraw` numbers random draws. */
export function useCardsOnShow(items: GalleryItem[], firstDraw?: bigint): void {
  useEffect(() => {
    const figures = items.map(({ hypermap, position }, offset) => ({
      hypermap,
      name: position ? `No. ${position}` : `Draw ${(firstDraw ?? 1n) + BigInt(offset)}`,
    }));
    onShow.value = figures;
    return () => {
      if (onShow.peek() === figures) onShow.value = [];
    };
  }, [JSON.stringify(items)]);
}

/** Takes the cards as they stand, and gives the work that draws them. */
function sheetOf({ family, kind }: Selection, format: SheetFormat) {
  const style = family === 'maps' ? 'map' : undefined;
  const options = drawingOptions({ thumbnail: true, rooted: kind === 'rooted', style });
  const request = { figures: onShow.value, options, facts: !isOn('hide'), format };
  async function draw(job: Job): Promise<string> {
    // With a worker of its own, it holds up no thumbnail.
    const lane = newPictureLane();
    const sheet = await lane.call('drawSheet', [request], job).finally(() => lane.close());
    return sheet.text;
  }
  return { request, draw };
}

/** Prints a page from an unseen frame, which stays until the next one takes its place. */
function printPage(html: string): void {
  const frame = document.createElement('iframe');
  frame.className = 'gallery-printed-sheet';
  frame.title = 'The sheet to print';
  frame.inert = true;
  frame.srcdoc = html;
  frame.addEventListener('load', () => frame.contentWindow?.print());
  document.querySelector('.gallery-printed-sheet')?.remove();
  document.body.append(frame);
}

/** The menu's items for the sheet, and the task that prepares its printing. */
export function useSheetItems(selection: Selection, stem: string) {
  const { task, start } = useAction();
  const pictures = onShow.value.length;
  if (pictures === 0) return { items: [], task };
  const detail = `The ${counted(pictures, 'picture')} on show, with captions`;
  const items: MenuItem[] = KINDS.map(({ label, format, extension }) => ({
    label,
    detail,
    onSelect: () => {
      const { request, draw } = sheetOf(selection, format);
      const write = async (job: Job) => pictureFile(await draw(job), extension);
      startDownload(`${stem}-sheet.${extension}`, write, [request, extension]);
    },
  }));
  items.push({
    label: 'Print the sheet',
    detail,
    onSelect: () => {
      const { draw } = sheetOf(selection, 'html');
      start(async (job) => printPage(await draw(job)));
    },
  });
  return { items, task };
}
