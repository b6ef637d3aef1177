import { Download } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type RestrictedPlace, stepFile, type TableFormat } from '../../engine/counts';
import { type Part, PART_NAMES } from '../../state/degrees';
import { startDownload } from '../../state/downloads';
import { Popover } from '../../ui/Popover';
import { Segmented } from '../../ui/Segmented';
import { FORMATS, passportsFile, stepFileName } from '../downloads/files';
import { saveTable } from '../downloads/saveTable';

interface Props {
  place: RestrictedPlace;
  chosen: number[][];
  /** The part whose degrees are listed. */
  part: Part;
}

export function StepDownloads({ place, chosen, part }: Props) {
  const [format, setFormat] = useState<TableFormat>('csv');

  function saveList(): void {
    const request = { place, degrees: place.degrees ?? {}, chosen, format };
    const name = stepFileName(place, chosen, part, format);
    startDownload(name, (job) => stepFile(request, job), request);
  }

  const trigger = (
    <>
      <Download aria-hidden="true" />
      Download<span class="visually-hidden"> by degrees</span>
    </>
  );
  const items = [
    {
      label: 'This list',
      detail: `A row for each list of ${PART_NAMES[part]} degrees`,
      save: saveList,
    },
    {
      label: 'The whole cell',
      detail: 'A row for each passport',
      save: () => saveTable(passportsFile(place, format)),
    },
  ];
  return (
    <Popover trigger={trigger} triggerClass="button small" panelClass="counts-downloads">
      {(close) => (
        <>
          <Segmented label="Format" options={FORMATS} value={format} onChange={setFormat} />
          {items.map(({ label, detail, save }) => (
            <button
              key={label}
              class="menu-item"
              onClick={() => {
                close();
                save();
              }}
            >
              {label}
              <small>{detail}</small>
            </button>
          ))}
        </>
      )}
    </Popover>
  );
}
