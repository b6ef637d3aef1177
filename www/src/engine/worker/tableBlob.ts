import { tablePart, type TableRequest } from '../../../wasm/counts/counts';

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
