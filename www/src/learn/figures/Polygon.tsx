import { given } from '../player/lesson';
import type { Analysed } from './analysed';
import { Frame } from './Drawn';
import { Enlargeable } from './Enlargeable';
import { onCircle } from './Stars';

const RADIUS = 42;

/** The sides are the darts: R lists them counter-clockwise and L pairs them. Corner k starts side k. */
type Gluing = Analysed;

function sideLetter({ cycles }: Gluing, side: number): { letter: string; forward: boolean } {
  const pair = cycles.hyperedges.findIndex((sides) => sides.includes(side));
  return { letter: 'abcdefgh'.charAt(pair), forward: cycles.hyperedges[pair]?.[0] === side };
}

/** Side x is glued to side L(x) the other way round, so the start of x meets the start of R(L(x)). */
function pointLetter({ cycles }: Gluing, corner: number): string {
  return 'PQSTU'.charAt(cycles.faces.findIndex((corners) => corners.includes(corner)));
}

/** A polygon with paired sides. With `points`, corners that are glued together share a capital. */
export function Polygon({ gluing, points }: { gluing: Gluing; points: boolean }) {
  const sides = given(gluing.cycles.vertices[0]);
  const turn = (side: number) => (side - 1.5) / sides.length;
  const middle = RADIUS * Math.cos(Math.PI / sides.length);
  const spoken = sides.map((side) => {
    const { letter, forward } = sideLetter(gluing, side);
    const corner = points ? `corner ${pointLetter(gluing, side)}, then ` : '';
    return `${corner}${letter} ${forward ? 'forwards' : 'backwards'}`;
  });
  const corners = sides.map((side) => onCircle(RADIUS, turn(side)));
  const outline = corners.map(({ x, y }) => `${x},${y}`);
  return (
    <Frame>
      <Enlargeable>
        <svg
          class="learn-polygon"
          viewBox="-54 -54 108 108"
          role="img"
          aria-label={`A polygon. Counter-clockwise, its sides read: ${spoken.join('; ')}.`}
        >
          <polygon points={outline.join(' ')} />
          {sides.map((side) => {
            const { letter, forward } = sideLetter(gluing, side);
            const corner = onCircle(RADIUS, turn(side));
            return (
              <g key={side}>
                <path
                  d={forward ? 'M-3 0l6-2.2v4.4z' : 'M3 0l-6-2.2v4.4z'}
                  transform={`rotate(${-360 * turn(side + 0.5)}) translate(0 ${-middle})`}
                />
                <text class="learn-letter" {...onCircle(middle + 7, turn(side + 0.5))}>
                  {letter}
                </text>
                {points && <circle cx={corner.x} cy={corner.y} r="4.8" />}
                {points && <text {...corner}>{pointLetter(gluing, side)}</text>}
              </g>
            );
          })}
        </svg>
      </Enlargeable>
    </Frame>
  );
}
