export type { PictureStyle } from '../../engine/explore';
export type { PictureOptions, PictureProps, Snapshot } from './options';
export type { Highlight, Part } from './parts';
export { Picture } from './Picture';
export { PictureExport } from './PictureExport';
