import * as counting from '../../../www/src/engine/counting.ts';
import { Team } from '../../../www/src/engine/countTeam.ts';

globalThis.counting = counting;
globalThis.Team = Team;
globalThis.loadExplore = async () => {
  const wasm = await import('../../../www/wasm/explore/explore.js');
  await wasm.default();
  return wasm;
};
