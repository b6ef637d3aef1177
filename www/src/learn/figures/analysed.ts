import { type Facts, type Hypermap, type HypermapCycles, quickLane } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { type CycleKind, cycleOf, cyclesOf, cycleText } from '../../ui/cycles';
import { given } from '../player/lesson';

/** A hypermap, with what the core says of it. */
export interface Analysed extends Facts {
  hypermap: Hypermap;
  cycles: HypermapCycles;
}

async function read(text: string, job: Job): Promise<Hypermap> {
  const { reading } = await quickLane.call('readHypermap', [{ text }], job);
  return given(reading).hypermap;
}

/** From a hypermap, or from its R and L in cycles. */
export async function analyse(source: Hypermap | string, job: Job): Promise<Analysed> {
  const hypermap = typeof source === 'string' ? await read(source, job) : source;
  const cycles = await quickLane.call('hypermapCycles', [{ hypermap }], job);
  const facts = await quickLane.call('hypermapFacts', [{ hypermap }], job);
  return { hypermap, cycles, ...facts };
}

/** The dart that follows another around its vertex, hyperedge or face. */
export function after({ cycles }: Analysed, kind: CycleKind, dart: number): number {
  const cycle = cycleOf(cycles, kind, dart);
  return given(cycle[(cycle.indexOf(dart) + 1) % cycle.length]);
}

export function cyclesText(cycles: number[][]): string {
  return cycles.map((cycle) => cycleText(cycle)).join('');
}

/** R, L or the faces, in cycles. */
export function written({ cycles }: Analysed, kind: CycleKind): string {
  return cyclesText(cyclesOf(cycles, kind));
}

/** A text alternative, which leaves the faces and the genus to be worked out. */
export function described(subject: Analysed): string {
  const white = written(subject, 'vertex');
  const black = written(subject, 'hyperedge');
  return `Counter-clockwise, the darts are ${white} at white nodes and ${black} at black nodes.`;
}
