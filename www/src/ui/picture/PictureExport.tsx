import { Menu } from '../Menu';
import type { PictureOptions } from './options';

/** The menu that saves a picture as SVG, PNG or TikZ. */
export function PictureExport({ fileName = 'hypermap' }: PictureOptions & { fileName?: string }) {
  return <Menu label={`Export ${fileName}`} items={[]} />;
}
