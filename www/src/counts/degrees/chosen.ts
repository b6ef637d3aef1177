// The lists of degrees that have been chosen in a cell, on the way to one passport.
import type { Family, RestrictedPlace } from '../../engine/counts';
import { PART_NAMES, partsOf } from '../../state/degrees';
import { FAMILIES } from '../../state/families';
import { type ParamReader, quoted } from '../../state/paramReader';
import type { Params } from '../../state/route';
import { counted } from '../../ui/words';

/** The choice of the faces, which comes last, leaves the page. */
function chosenParts(family: Family) {
  return partsOf(family).slice(0, -1);
}

/** Each list falls. They end before the first one that is missing or does not fit the cell. */
export function readChosen(reader: ParamReader, place: RestrictedPlace): number[][] {
  const { family, size, cell } = place;
  if (!cell) return [];
  const darts = FAMILIES[family].darts * size;
  const chosen: number[][] = [];
  for (const part of chosenParts(family)) {
    const name = `chosen-${part}`;
    const text = reader.text(name);
    if (text === undefined) break;
    const list = /^[1-9]\d*(,[1-9]\d*)*$/.test(text) ? text.split(',').map(Number) : [];
    const sum = list.reduce((total, degree) => total + degree, 0);
    if (list.length !== cell[part] || sum !== darts) {
      const wanted = counted(cell[part], `${PART_NAMES[part]} degree`);
      reader.problems.push(
        `${name} takes ${wanted} with the sum ${darts} here, so ${quoted(text)} was ignored.`,
      );
      break;
    }
    chosen.push(list.sort((a, b) => b - a));
  }
  return chosen;
}

export function chosenParams(family: Family, chosen: number[][]): Params {
  const entries = chosenParts(family).map((part, step) => [`chosen-${part}`, chosen[step]?.join()]);
  return Object.fromEntries(entries) as Params;
}
