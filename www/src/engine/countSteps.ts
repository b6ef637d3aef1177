// What a counting worker does beyond single calls to Rust.
import {
  tableGrid,
  tablePart,
  type TableRequest,
  tableResidues,
  type TableStages,
  tableStages,
  tableTotals,
} from '../../wasm/counts/counts';
import { concatenate } from './concatenate';

const READERS = { tableGrid, tableTotals };

export type RowReader = keyof typeof READERS;
export type Rows<Reader extends RowReader> = ReturnType<(typeof READERS)[Reader]>;

/**
 * Both stages of a table at once, since each return to a page that is painting costs a frame.
 * Work that repays more workers is not begun: its stages are given instead.
 */
export function tableAlone(
  reader: RowReader,
  request: TableRequest,
): { rows: Rows<RowReader> } | { stages: TableStages } {
  const stages = tableStages(request);
  if (stages.parallel) return { stages };
  const batches = Array.from({ length: stages.batches }, (_, batch) =>
    tableResidues(request, batch),
  );
  return { rows: READERS[reader](request, concatenate(batches)) };
}

/** Chromium keeps a buffer that a blob was made from until a late collection, so all parts use this one. */
let staging = new Uint8Array();

/** Runs in a worker: one part of a file as a blob, so that its text never reaches the page's thread. */
export function tableBlob(request: TableRequest, part: number, residues: Int32Array): Blob {
  const text = tablePart(request, part, residues);
  if (staging.length < text.length) staging = new Uint8Array(2 * text.length);
  staging.set(text);
  const blob = new Blob([staging.subarray(0, text.length)]);
  // Frees the text at once where the browser can.
  (text.buffer as { transfer?: (bytes: number) => unknown }).transfer?.(0);
  return blob;
}
