export { Cycles } from './Cycles';
export { type CycleKind, cycleOf, cyclesOf, cycleText, dartName } from './notation';
export { highlightOf, usePointing } from './pointing';
