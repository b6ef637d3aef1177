export * from './client';
export { downloadTable, tableSize } from './download';
export * from './lane';
export type * from './restriction';
