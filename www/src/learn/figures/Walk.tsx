import type { ComponentType } from 'preact';

import { cycleOf } from '../../ui/cycles';
import type { Step } from '../player/lesson';
import { after, type Analysed } from './analysed';
import { Drawn, type DrawnProps, Pair } from './Drawn';

/** The moves and the figure of a walk round the face of `start`, which must be its least dart. */
export function faceWalk(
  subject: Analysed,
  start: number,
  Figure: ComponentType<DrawnProps> = Drawn,
): Pick<Step, 'moves' | 'figure'> {
  const face = cycleOf(subject.cycles, 'face', start);
  function commentary(walked: number[]): string {
    const from = walked.at(-1);
    if (from === undefined) return `Start on dart ${start}.`;
    const middle = after(subject, 'hyperedge', from);
    const to = after(subject, 'face', from);
    const sofar =
      to === start ? `The face is (${face.join()}).` : `So far: (${walked.join()},${to}…`;
    return `L(${from}) = ${middle}, then R(${middle}) = ${to}. ${sofar}`;
  }
  return {
    moves: face.map((dart) => `Step from dart ${dart}`),
    figure: ({ move }) => (
      <>
        <Figure
          of={subject}
          walk={face.slice(0, move)}
          highlight={{ darts: [face[move] ?? start] }}
          caption={<Pair of={subject} />}
        />
        <p class="learn-status" role="status">
          {commentary(face.slice(0, move))}
        </p>
      </>
    ),
  };
}
