import { Dices } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

import type { Level } from '../../engine/explore';
import { updateParams } from '../../state/route';
import { Segmented } from '../../ui/Segmented';
import { LEVELS } from '../catalogue';
import { newSeed } from '../view';

export function drawNewSet(seed: number): void {
  updateParams({ seed: newSeed(seed), problem: undefined });
}

/** The level and the seed, which together choose the problems. */
export function SetControls(props: { level: Level; seed: number; children?: ComponentChildren }) {
  return (
    <div class="row learn-unprinted">
      <Segmented
        label="Level"
        options={LEVELS}
        value={props.level}
        onChange={(level) => updateParams({ level, problem: undefined })}
      />
      <button class="button small" onClick={() => drawNewSet(props.seed)}>
        <Dices aria-hidden="true" /> New problems
      </button>
      {props.children}
    </div>
  );
}
