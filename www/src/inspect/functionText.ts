// A rational function in the text box. Only such a text loads the module that can read it.
import { type ReadOutcome, quickLane } from '../engine/explore';
import { trackFetch } from '../engine/fetching';
import { type Job, Refusal } from '../engine/protocol';
import type { Typed } from './view';

/** The kind of writing, as the choice "Read as" and a link name it. */
const FUNCTION = { key: 'function', label: 'a rational function' };
const HOW_READ = 'It is a rational function β, whose hypermap is the preimage of [0, 1].';

async function readFunction(
  text: string,
  job: Job,
): Promise<Pick<ReadOutcome, 'reading' | 'error'>> {
  const { numericalLane } = await trackFetch(import('../engine/belyi'));
  try {
    const { hypermap, notes } = await numericalLane.call('readFunction', [text], job);
    const reading = {
      hypermap,
      names: hypermap.R.map((_, place) => String(place + 1)),
      notes: [HOW_READ, ...notes],
      warnings: [],
      alternatives: [],
      marks: [],
      writing: FUNCTION.key,
      number: 1,
      count: 1,
      passport: undefined,
      blackVertices: false,
    };
    return { reading, error: undefined };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { message } = error;
    const refusal = { message, place: undefined, alternatives: [], passport: undefined };
    return { reading: undefined, error: refusal };
  }
}

/** Reads a text as a function if that is asked for, or if it looks like one and can be read in no other way. */
export async function readAnyText(typed: Typed, job: Job): Promise<ReadOutcome> {
  const isAsked = typed.reading === FUNCTION.key;
  // The usual reader does not know that key, and is then asked only for its kinds of writing.
  const usual = await quickLane.call('readHypermap', [isAsked ? { text: '' } : typed], job);
  const outcome = { ...usual, writings: [...usual.writings, FUNCTION] };
  const mayBeFunction = usual.isFormula && typed.reading === '';
  if (isAsked || (mayBeFunction && !usual.reading)) {
    return { ...outcome, ...(await readFunction(typed.text, job)) };
  }
  if (mayBeFunction) {
    outcome.reading?.alternatives.push({
      key: FUNCTION.key,
      label: `Read it as ${FUNCTION.label}`,
    });
  }
  return outcome;
}
