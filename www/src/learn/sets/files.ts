import { type ProblemSet, quickLane, type SetLimits } from '../../engine/explore';
import { type Job, Refusal } from '../../engine/protocol';
import { quoted } from '../../state/paramReader';
import { textOf } from '../progressFile';

const NAME_LENGTH = 60;

/** Reads no more than the core needs to refuse a file that is too large. */
export function textWithin(file: File, { bytes }: SetLimits): Promise<string> {
  // A byte order mark, of at most three bytes, is no part of the text.
  return textOf(file.slice(0, bytes + 4));
}

export async function readSetFile(file: File, job: Job): Promise<ProblemSet> {
  const text = await textWithin(file, await quickLane.call('setLimits', [], job));
  try {
    return await quickLane.call('readSetFile', [text], job);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`${quoted(file.name)} was not opened. ${error.message}`, { cause: error });
  }
}

/** Such as "week-3-ada-lovelace". */
export function fileStem(...texts: string[]): string {
  const parts = texts.map((text) => {
    const words = text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    return words.join('-').slice(0, NAME_LENGTH);
  });
  return parts.filter(Boolean).join('-') || 'set';
}
