export * from './client';
export { degreeFile, downloadTable, stepFile, tableSize } from './download';
export * from './lane';
export type * from './restriction';
