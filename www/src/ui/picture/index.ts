export type { PictureOptions, PictureStyle } from './options';
export type { Highlight, Part } from './parts';
export { Picture, type PictureProps } from './Picture';
export { PictureExport } from './PictureExport';
