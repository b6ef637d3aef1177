import { type Showing, surfaceLane, type SurfaceModel, type Turn } from '../../engine/pictures';
import type { Job } from '../../engine/protocol';
import { type PictureOptions, pictureRequest } from '../picture/options';
import { type Task, useTask } from '../useTask';

/** The SVG follows a turn once it has rested this long. */
const REST_MS = 70;

let lastCall: Promise<unknown> = Promise.resolve();

/** A cancelled call could end the worker and lose its search, so these are only dropped before they start. */
function inTurn<Result>(signal: AbortSignal, call: () => Promise<Result>): Promise<Result> {
  const result = lastCall.then(() => {
    signal.throwIfAborted();
    return call();
  });
  lastCall = result.catch(() => undefined);
  return result;
}

interface Surface {
  /** The latest SVG of this hypermap, and never of another, with the turn that it shows. */
  frame: { markup: string; turn: Turn } | undefined;
  /** Whether another frame is on its way. */
  busy: boolean;
  model: SurfaceModel | undefined;
  pending: Task<unknown> | undefined;
  file: (showing: Showing, job: Job) => Promise<string>;
}

/** Finds a hypermap's place on its surface, and draws it as turned. */
export function useSurface(picture: PictureOptions, turn: Turn): Surface {
  const { subject, options } = pictureRequest(picture, 'page');
  const { hypermap } = subject;
  const request = { hypermap, options, turn };

  const search = useTask(hypermap, async (job) => {
    const { text } = await surfaceLane.call('drawSurface', [request], job);
    return { markup: text, turn, key: JSON.stringify(request) };
  });
  const first = search.value;
  const drawing = useTask([request, first?.key], async ({ signal }) => {
    if (!first || first.key === JSON.stringify(request)) return { first, frame: first };
    await new Promise((resolve) => setTimeout(resolve, REST_MS));
    const { text } = await inTurn(signal, () => surfaceLane.call('drawSurface', [request]));
    return { first, frame: { markup: text, turn } };
  });
  const modelling = useTask(
    [hypermap, options.rooted, options.tints, options.blackVertices, first?.key],
    async ({ signal }) => {
      if (!first) return { first, model: undefined };
      const model = await inTurn(signal, () => surfaceLane.call('surfaceModel', [request]));
      return { first, model };
    },
  );

  // An answer that came after an earlier search is of another hypermap.
  const own = <Result extends { first: unknown }>({ latest }: Task<Result>) =>
    latest?.first === first ? latest : undefined;
  const failedDrawing = drawing.status === 'failed' ? drawing : undefined;
  return {
    frame: own(drawing)?.frame ?? first,
    busy: drawing.status === 'running',
    model: own(modelling)?.model,
    pending: first ? failedDrawing : search,
    file: async (showing, job) =>
      (await surfaceLane.call('surfaceFile', [{ ...request, showing }], job)).text,
  };
}
