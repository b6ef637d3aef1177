// The degrees allowed, as links and fields write them: `vertex-degrees=1,3`.
import type { DegreeSets, Family } from '../engine/counts';
import { type ParamReader, quoted } from './paramReader';
import type { Params } from './route';

export type Part = keyof DegreeSets;

export const PART_NAMES = { vertices: 'vertex', hyperedges: 'hyperedge', faces: 'face' } as const;

/** Every edge of a map has degree 2, so that is no choice. */
export function partsOf(family: Family): Part[] {
  return family === 'maps' ? ['vertices', 'faces'] : ['vertices', 'hyperedges', 'faces'];
}

/** "3", or a range such as "3..6" or "3-6". */
const ITEM = /^(?<from>\d+)(?:(?:\.\.|-|–)(?<to>\d+))?$/;

/** Reads "1, 3" or "2..5" as a rising set. A blank text allows every degree, and gives neither a set nor a problem. */
export function readDegreeSet(text: string, most: number): { set?: number[]; problem?: string } {
  if (text.trim() === '') return {};
  const allowed = new Set<number>();
  for (const item of text.match(/[^\s,]+/g) ?? [text]) {
    const { from, to = from } = ITEM.exec(item)?.groups ?? {};
    if (from === undefined)
      return { problem: `${quoted(item)} is no degree. Write them as 1, 3 or as 2..5.` };
    const least = Number(from);
    const greatest = Number(to);
    if (least > greatest) return { problem: `${quoted(item)} must start at its lower end.` };
    if (least < 1 || greatest > most)
      return { problem: `Degrees run from 1 to ${most} here, not ${quoted(item)}.` };
    for (let degree = least; degree <= greatest; degree++) allowed.add(degree);
  }
  return { set: [...allowed].sort((a, b) => a - b) };
}

/** The items of a rising set, with each run of three or more as a range: "1", "3..6". */
export function degreeSetItems(set: number[], dash = '..'): string[] {
  const runs: number[][] = [];
  for (const degree of set) {
    const run = runs.at(-1);
    if (run?.at(-1) === degree - 1) run.push(degree);
    else runs.push([degree]);
  }
  return runs.flatMap((run) =>
    run.length < 3 ? run.map(String) : [run[0], run.at(-1)].join(dash),
  );
}

/** The sets that this family can have, or undefined if there are none. */
export function setsFor(family: Family, degrees: DegreeSets | undefined): DegreeSets | undefined {
  const sets: DegreeSets = {};
  for (const part of partsOf(family)) {
    const set = degrees?.[part];
    if (set) sets[part] = set;
  }
  return Object.keys(sets).length > 0 ? sets : undefined;
}

/** The restriction that a link asks for, with no degree above `most`. */
export function readDegrees(
  reader: ParamReader,
  family: Family,
  most: number,
): DegreeSets | undefined {
  const sets: DegreeSets = {};
  for (const part of partsOf(family)) {
    const name = `${PART_NAMES[part]}-degrees`;
    const { set, problem } = readDegreeSet(reader.text(name) ?? '', most);
    if (set) sets[part] = set;
    if (problem) reader.problems.push(`${name} was ignored. ${problem}`);
  }
  return setsFor(family, sets);
}

export function degreeParams(family: Family, degrees: DegreeSets | undefined): Params {
  const params: Params = {};
  for (const part of partsOf(family)) {
    const set = degrees?.[part];
    params[`${PART_NAMES[part]}-degrees`] = set && degreeSetItems(set).join();
  }
  return params;
}
