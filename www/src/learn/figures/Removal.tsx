import { type Piece as Part, quickLane, type RootCase } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { counted } from '../../ui/words';
import { cyclesText, type Analysed, analyse } from './analysed';
import { Covered, Drawn, SideBySide } from './Drawn';

type Piece = Analysed & Part;

/** One step of the root decomposition. */
export interface Removal {
  case: RootCase;
  before: Piece;
  pieces: Piece[];
}

export async function removeRoot(
  text: string,
  distinguished: number[],
  job: Job,
): Promise<Removal> {
  const whole = await analyse(text, job);
  const { hypermap } = whole;
  const step = await quickLane.call('lessonRootRemoval', [{ hypermap, distinguished }], job);
  const present = step.pieces.filter((own) => own !== undefined);
  const pieces = present.map(async (own) => {
    const analysed = await analyse(own.hypermap, job);
    return { ...own, ...analysed };
  });
  return {
    case: step.case,
    before: { ...whole, distinguished, origins: hypermap.R.map((_, dart) => dart + 1) },
    pieces: await Promise.all(pieces),
  };
}

/** Darts keep the numbers that they had before the step. */
function Shown({ piece, when }: { piece: Piece; when: string }) {
  const { cycles, origins, distinguished } = piece;
  const old = (dart: number) => origins[dart - 1] ?? dart;
  const inOldNumbers = (own: number[][]) => cyclesText(own.map((cycle) => cycle.map(old)));
  const R = inOldNumbers(cycles.vertices);
  const L = inOldNumbers(cycles.hyperedges);
  const marks = distinguished.map((dart) => ` The vertex of dart ${old(dart)} is marked.`);
  return (
    <Drawn
      of={piece}
      style="medial"
      rooted
      names={origins.map(String)}
      highlight={{ vertices: distinguished }}
      label={`R = ${R} and L = ${L}. The root is dart ${old(1)}.${marks.join('')}`}
      caption={`${when}: ${counted(piece.vertices, 'vertex')}, genus ${piece.genus}`}
    />
  );
}

export function BeforeAndAfter({ removal, revealed }: { removal: Removal; revealed: boolean }) {
  return (
    <SideBySide>
      <Shown piece={removal.before} when="Before" />
      <div class="learn-pieces">
        {revealed ? (
          removal.pieces.map((piece, place) => <Shown key={place} piece={piece} when="After" />)
        ) : (
          <Covered caption="After" />
        )}
      </div>
    </SideBySide>
  );
}
