import { Download } from 'lucide-preact';

import {
  enumerationLane,
  type GalleryFileRequest,
  type GallerySource,
} from '../engine/enumeration';
import { startDownload } from '../state/downloads';
import { route } from '../state/route';
import { Menu } from '../ui/Menu';
import { TaskStatus } from '../ui/TaskStatus';
import { useSheetItems } from './sheet';
import { objectName, readDigits, sourceParams, type View } from './view';

const FORMATS = [
  {
    format: 'jsonl',
    label: 'JSON Lines',
    extension: 'jsonl',
    content: 'like {"R":[2,1],"L":[1,2]}',
  },
  { format: 'cycles', label: 'Cycle notation', extension: 'txt', content: 'like (1,2), (1)(2)' },
  {
    format: 'csv',
    label: 'Table of facts (CSV)',
    extension: 'csv',
    content: 'with passports, symmetries and groups',
  },
] as const;

/** Draws have no end, so a file holds this many, from the first that is on show. */
const SAVED_DRAWS = 100;

interface Props {
  view: View;
  /** The length of the list, once it is known. */
  length: string | undefined;
  savedLines: number;
}

/** Of a passport, in a file's name. */
const MOST_CHARACTERS = 60;

/** "chiral-sensed-hypermaps-genus-1-darts-6". */
function fileStem(source: GallerySource): string {
  const words = [source.selection.kind, `${objectName(source)}s`];
  if (source.only) words.unshift(source.only);
  for (const [name, value] of Object.entries(sourceParams(source))) {
    if (value === undefined || ['family', 'kind', 'only'].includes(name)) continue;
    const numbers = String(value).replace(/[^\d^]+/g, '_');
    words.push(name, numbers.slice(0, MOST_CHARACTERS));
  }
  return words.join('-');
}

function saveList(
  request: GalleryFileRequest,
  stem: string,
  extension: string,
  savedLines: number,
) {
  const name = `${stem}.${extension}`;
  startDownload(
    name,
    async (job) => {
      // With a worker of its own, it holds up no page and no page stops it.
      const lane = enumerationLane();
      const file = await lane.call('galleryFile', [request], job).finally(() => lane.close());
      return {
        content: file.text,
        name: file.complete ? name : `${stem}-first-${savedLines}.${extension}`,
      };
    },
    request,
  );
}

function listExtent(length: string | undefined, savedLines: number): string {
  const most = savedLines.toLocaleString('en');
  if (length === undefined) return `Up to ${most} lines`;
  return BigInt(length) > savedLines ? `Only the first ${most} lines` : 'All lines';
}

/** The menu that saves what the Gallery shows: its list or its random draws, or a sheet of their pictures. */
export function ListDownload({ view: { source, seed }, length, savedLines }: Props) {
  // The view has the position at which the list was opened, and the link has the one in sight.
  const first = readDigits(route.value.params.get('position') ?? '') ?? 1n;
  const last = first + BigInt(SAVED_DRAWS - 1);
  const draws =
    seed === undefined ? undefined : { seed, position: String(first), count: SAVED_DRAWS };
  const stem = fileStem(source) + (draws ? `-seed-${seed}-draws-${first}-to-${last}` : '');
  const extent = draws ? `Draws ${first} to ${last}` : listExtent(length, savedLines);
  const items = FORMATS.map(({ format, label, extension, content }) => ({
    label,
    detail: `${extent}, ${content}`,
    onSelect: () => saveList({ source, format, draws }, stem, extension, savedLines),
  }));
  const sheet = useSheetItems(source.selection, fileStem(source));
  const label = (
    <>
      <Download aria-hidden="true" />
      <span>
        <span class="gallery-spare-words">Download </span>
        {draws ? 'draws' : 'list'}
      </span>
    </>
  );
  return (
    <>
      <Menu label={label} items={[...items, ...sheet.items]} />
      <TaskStatus task={sheet.task} label="Drawing the sheet" />
    </>
  );
}
