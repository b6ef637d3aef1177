import { countGrid } from '../../engine/counts';
import { enumerationLane } from '../../engine/enumeration';
import { type Job, Refusal } from '../../engine/protocol';
import { startDownload } from '../../state/downloads';
import { pictureFile } from '../../ui/picture/files';
import { placeInWords } from '../numbers/describe';
import { type CountsView, placeOf } from '../view';
import { filesOf } from './files';
import { gridPicture } from './gridPicture';

/** Gives the work that saves the picture, unless the page has moved on to another by then. */
function pictureOf(view: CountsView, extension: 'svg' | 'png') {
  const address = location.hash;
  const place = placeOf(view);
  const words = placeInWords(place, 'many');
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  return async (job: Job) => {
    const { cells } = await countGrid(place, job);
    const counts = cells.map(({ count }) => count);
    const svg = location.hash === address ? gridPicture(title, counts) : undefined;
    if (svg === undefined) {
      throw new Refusal('The picture of that grid is not on show. Export it while it shows.');
    }
    return pictureFile(svg, extension);
  };
}

async function latex(view: CountsView, job: Job): Promise<string> {
  const { degrees, ...place } = placeOf(view);
  const { cells } = await countGrid(placeOf(view), job);
  const lane = enumerationLane();
  const request = { place, degrees: degrees ?? {}, cells };
  return lane.call('gridLatex', [request], job).finally(() => lane.close());
}

interface Props {
  view: CountsView;
  onChosen: () => void;
}

/** The buttons that save the grid on show for a slide or a paper. */
export function GridExports({ view, onChosen }: Props) {
  const stem = filesOf(view, 'csv')[0].name.replace(/\.csv$/, '');
  const hasPicture = view.display === 'triangle' || view.family === 'maps';

  function save(name: string, write: (job: Job) => Promise<Blob | string>): void {
    onChosen();
    startDownload(name, write, name);
  }

  return (
    <div class="row counts-grid-exports" role="group" aria-labelledby="counts-grid-exports">
      <small id="counts-grid-exports">This grid, for a slide or a paper</small>
      {hasPicture &&
        (['svg', 'png'] as const).map((extension) => (
          <button
            key={extension}
            class="button small"
            onClick={() => save(`${stem}.${extension}`, pictureOf(view, extension))}
          >
            {extension.toUpperCase()} picture
          </button>
        ))}
      <button
        class="button small"
        onClick={() => save(`${stem}-grid.tex`, (job) => latex(view, job))}
      >
        LaTeX grid
      </button>
    </div>
  );
}
