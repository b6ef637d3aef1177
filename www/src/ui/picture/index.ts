export type { PictureStyle } from '../../engine/pictures';
export { Enlarge } from './Enlarge';
export { pictureFile } from './files';
export { drawingOptions } from './options';
export type { Camera, PictureOptions, PictureProps, Snapshot } from './options';
export type { Highlight, Part } from './parts';
export { Picture } from './Picture';
export { PictureExport } from './PictureExport';
