import { useId } from 'preact/hooks';

import {
  type SequencedArguments,
  type SequencedCalculation,
  type Limits,
  slowLane,
} from '../../engine/enumeration';
import { highestGenus, leastSize } from '../../state/families';
import { navigate, updateParams } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { CopyButton } from '../../ui/CopyButton';
import { LinkProblems, Notice } from '../../ui/Notice';
import { Reveal } from '../../ui/Reveal';
import { Segmented } from '../../ui/Segmented';
import { Slider } from '../../ui/slider/Slider';
import { Tex } from '../../ui/Tex';
import { useTask } from '../../ui/useTask';
import { Answer } from '../Answer';
import { readLink, setter } from '../link';
import { Case } from './Case';
import { calculatorParams, FIELDS, maxima, readArguments, switched } from './state';
import { description, generalNotation, notation, OBJECTS, stepWords, zeroReason } from './words';

const TABS = Object.fromEntries(Object.entries(OBJECTS).map(([name, { tab }]) => [name, tab]));

/** The calculator for counts with distinguished vertices. */
export function VerticesView({ limits }: { limits: Limits }) {
  const { reader } = readLink();
  const { args, degreesText, readable } = readArguments(reader, limits);
  const { recurrence } = args;
  const max = maxima(recurrence, limits);
  const family = recurrence === 'maps' ? 'maps' : 'hypermaps';
  const possible: Partial<Record<keyof typeof max, { from?: number; to?: number }>> = {
    genus: { to: highestGenus(family, args.size) },
    size: { from: leastSize(family, args.genus) },
  };
  const hint = useId();
  return (
    <>
      <LinkProblems problems={reader.finish()} />
      <div class="card stack">
        <div class="row">
          <Segmented
            label="Objects"
            options={TABS}
            value={recurrence}
            onChange={(next: typeof recurrence) =>
              navigate('series', calculatorParams(switched(args, next, limits)))
            }
          />
        </div>
        <div class="series-controls series-sliders series-arguments">
          {FIELDS[recurrence].map(({ key, name, label }) => (
            <Slider
              key={key}
              label={label}
              value={args[key]}
              min={0}
              max={max[key]}
              spacing={key === 'genus' ? 'genus' : 'size'}
              possible={possible[key]}
              onChange={setter(name)}
            />
          ))}
          <div class="series-degrees">
            <label>
              {recurrence === 'face-bipartite' ? 'Other half-degrees' : 'Other degrees'}
              <input
                value={degreesText}
                placeholder="none"
                autocomplete="off"
                aria-invalid={!readable}
                aria-describedby={hint}
                onInput={({ currentTarget: { value } }) =>
                  updateParams({ degrees: value || undefined }, { gesture: 'degrees' })
                }
              />
            </label>
            <small id={hint}>
              Of up to {limits.distinguished} distinguished vertices, such as 1, 3.
            </small>
          </div>
        </div>
      </div>
      {readable ? (
        <Calculation args={args} />
      ) : (
        <Notice tone="error">
          The other degrees could not be read. Write small whole numbers with commas between them,
          such as 1, 3.
        </Notice>
      )}
    </>
  );
}

function Calculation({ args }: { args: SequencedArguments }) {
  const task = useTask(args, (job) => slowLane.call('sequencedCalculation', [args], job));
  return (
    <Answer task={task} label="Counting">
      {(calculation) => <Result calculation={calculation} />}
    </Answer>
  );
}

function Result({ calculation }: { calculation: SequencedCalculation }) {
  const { arguments: args, split } = calculation;
  const question = notation(args);
  return (
    <>
      <section class="card stack">
        <h2>{OBJECTS[args.recurrence].title}</h2>
        <p class="muted">{description(calculation)}</p>
        <p class="row series-result" aria-live="polite">
          <Tex>{`${question} =`}</Tex>
          <Reveal what="the count" question={question}>
            <strong>
              <BigNumber value={split.count} />
            </strong>{' '}
            <CopyButton text={split.count} />
          </Reveal>
        </p>
        {split.count === '0' && <Notice>{zeroReason(calculation)}</Notice>}
        {split.count !== '0' && args.size === 0 && (
          <Notice>
            This is the empty object: one vertex on a sphere. The recurrence starts from it, so it
            belongs to no case.
          </Notice>
        )}
      </section>
      <section class="card stack">
        <h2>The four cases</h2>
        <p class="muted">
          {stepWords(args.recurrence)} So <Tex>{generalNotation(args.recurrence)}</Tex> is the sum
          of these four. Here <Tex>p.D</Tex> is the list <Tex>D</Tex> with <Tex>p</Tex> put in
          front.
        </p>
        {split.cases.map((sum, place) => (
          <Case key={sum.case} args={args} sum={sum} place={place} whole={split.count} />
        ))}
      </section>
    </>
  );
}
