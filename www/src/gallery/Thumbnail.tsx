import type { GalleryItem, Selection } from '../engine/enumeration';
import { inspectLink } from '../state/links';
import { Picture } from '../ui/picture';

interface Props {
  item: GalleryItem;
  selection: Pick<Selection, 'family' | 'kind'>;
  /** Which one it is, such as "number 3". */
  which: string;
}

/** A small picture that opens on the Inspect page. */
export function Thumbnail({ item: { hypermap }, selection, which }: Props) {
  const rooted = selection.kind === 'rooted';
  const style = selection.family === 'maps' ? 'map' : undefined;
  return (
    <a
      class="gallery-thumbnail"
      href={inspectLink(hypermap, { root: rooted ? 1 : undefined, style })}
    >
      <Picture
        thumbnail
        hypermap={hypermap}
        rooted={rooted}
        style={style}
        label={`Inspect ${style ?? 'hypermap'} ${which}`}
      />
    </a>
  );
}
