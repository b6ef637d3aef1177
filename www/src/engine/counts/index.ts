export * from './client';
export { downloadTable, tableSize } from './download';
export * from './lane';
