import './passport.css';

import { Fragment } from 'preact';

function withExponents(list: string) {
  // The captured exponents take the odd places.
  const parts = list.split(/\^(\d+)/);
  return parts.map((part, place) => {
    if (place % 2 === 0) return part;
    return (
      <sup key={place}>
        <span class="visually-hidden">^</span>
        {part}
      </sup>
    );
  });
}

/** A passport as the core writes it, with its exponents raised. Lines break between its lists. */
export function PassportText({ passport }: { passport: string }) {
  return (
    <>
      {passport.split(' | ').map((list, place) => (
        <Fragment key={place}>
          {place > 0 && '\u00a0| '}
          <span class="degree-list">{withExponents(list)}</span>
        </Fragment>
      ))}
    </>
  );
}
