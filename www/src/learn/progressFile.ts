// A saved file holds the same record as storage does. Unlike storage, it is taken whole or refused.
import { type Progress, VERSION } from './progress';

/** Several times the fullest record. */
const MAX_BYTES = 1_000_000;

const ADVICE = 'Choose the file that Save progress gave you. Your progress here is unchanged.';

function isListOfStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** An editor may have saved the file again, with a byte order mark. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff) return 'utf-16le';
  if (bytes[0] === 0xfe) return 'utf-16be';
  return 'utf-8';
}

export async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** `problem` ends a sentence that starts with the file's name. */
export async function readProgressFile(file: Blob): Promise<Progress | { problem: string }> {
  if (file.size > MAX_BYTES) return { problem: `is too large to be saved progress. ${ADVICE}` };
  const parsed = await textOf(file)
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined);
  const { version, lessons, solved } = Object(parsed) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) {
    return { problem: 'comes from a later version of this site. Load it there.' };
  }
  return version === VERSION && isListOfStrings(lessons) && isListOfStrings(solved)
    ? { lessons, solved }
    : { problem: `is not saved progress, or is damaged. ${ADVICE}` };
}
