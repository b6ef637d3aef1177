export type { PictureStyle } from '../../engine/explore';
export type { PictureOptions } from './options';
export type { Highlight, Part } from './parts';
export { Picture, type PictureProps } from './Picture';
export { PictureExport } from './PictureExport';
