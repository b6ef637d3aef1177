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

/** "3^2 1" for the falling degrees 3, 3, 1. */
export function degreeListText(degrees: number[]): string {
  const powers = [...new Set(degrees)].map((degree) => {
    const count = degrees.filter((other) => other === degree).length;
    return count === 1 ? String(degree) : `${degree}^${count}`;
  });
  return powers.join(' ');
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
