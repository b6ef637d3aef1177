import { useState } from 'preact/hooks';

import { enumerationLane } from '../engine/enumeration';
import { href } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { Reveal } from '../ui/Reveal';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';

const lane = enumerationLane();

/** How many sensed hypermaps have a passport, where that can be told, and a link to them. */
export function SharedPassport({ passport }: { passport: string }) {
  const [askedFor, setAskedFor] = useState<string>();
  const request = { passport, isAsked: askedFor === passport };
  const task = useTask(request, (job) => lane.call('passportSize', [request], job));
  const count = task.value?.count;
  // A count that nobody asked for shows itself only if it takes a while, and is not missed if it fails.
  const showsStatus = request.isAsked || (task.status === 'running' && task.progress !== undefined);
  return (
    <div class="stack inspect-shared">
      <p>
        {count !== undefined && (
          <>
            <Reveal what="how many have this passport" question={passport}>
              {count === '1' ? (
                'No other sensed hypermap has'
              ) : (
                <>
                  <BigNumber value={count} /> sensed hypermaps have
                </>
              )}
            </Reveal>{' '}
            this passport.{' '}
          </>
        )}
        <a href={href('gallery', { kind: 'sensed', passport })}>All with this passport</a>{' '}
        {task.value?.canAsk && (
          <button class="button small" onClick={() => setAskedFor(passport)}>
            Count them
          </button>
        )}
      </p>
      {showsStatus ? (
        <TaskStatus task={task} label="Counting the passport" />
      ) : (
        <div aria-busy={task.status === 'running'} hidden />
      )}
    </div>
  );
}
