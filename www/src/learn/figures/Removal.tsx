import { quickLane, type RootCase, type RootRemovalPiece } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { counted } from '../../ui/words';
import { Covered, Drawn, SideBySide } from './Drawn';
import { cyclesText, type Analysed, analyse } from './analysed';

type Piece = Analysed & RootRemovalPiece;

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
  const pieces = step.pieces.map(async (own) => ({
    ...own,
    ...(await analyse(own.hypermap, job)),
  }));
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
  const [R, L] = [cycles.vertices, cycles.hyperedges].map((own) =>
    cyclesText(own.map((cycle) => cycle.map(old))),
  );
  const marks = distinguished.map((dart) => ` The vertex of dart ${old(dart)} is marked.`);
  return (
    <Drawn
      of={piece}
      style="medial"
      rooted
      names={origins.map(String)}
      highlight={{ vertices: distinguished }}
      label={`R = ${R ?? ''} and L = ${L ?? ''}. The root is dart ${old(1)}.${marks.join('')}`}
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
