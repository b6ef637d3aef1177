import { cycleText } from '../../ui/cycles';

/** At `turn` of a full turn counter-clockwise from the top. */
export function onCircle(radius: number, turn: number): { x: number; y: number } {
  const angle = 2 * Math.PI * turn;
  return { x: -radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

interface Props {
  cycles: number[][];
  colour: 'white' | 'black';
  /** A dart to pick out. */
  lit?: number | undefined;
}

/** Each cycle as a node of its own, with its darts leaving counter-clockwise. */
export function Stars({ cycles, colour, lit }: Props) {
  return (
    <div class="learn-stars">
      {cycles.map((cycle) => (
        <figure key={cycle[0]}>
          <svg
            viewBox="-60 -60 120 120"
            role="img"
            aria-label={`A ${colour} node. Counter-clockwise, its darts are ${cycle.join(', ')}.`}
          >
            {cycle.map((dart, place) => {
              const end = onCircle(38, place / cycle.length);
              const label = onCircle(49, place / cycle.length);
              return (
                <g key={dart} class={dart === lit ? 'learn-lit' : undefined}>
                  <line x2={end.x} y2={end.y} />
                  <text {...label}>{dart}</text>
                </g>
              );
            })}
            {cycle.length > 1 && (
              <path class="learn-turn" d="M-6-21A22 22 0 0 0-22 2m-3.5-5.5L-22 2l4.5-4.5" />
            )}
            <circle class={`learn-${colour}`} r="7" />
          </svg>
          <figcaption>{cycleText(cycle)}</figcaption>
        </figure>
      ))}
    </div>
  );
}
