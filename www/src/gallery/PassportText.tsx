import { Fragment } from 'preact';

function withExponents(list: string) {
  return list.split(/\^(\d+)/).map((part, place) =>
    place % 2 === 0 ? (
      part
    ) : (
      <sup key={place}>
        <span class="visually-hidden">^</span>
        {part}
      </sup>
    ),
  );
}

/** A passport as the core writes it, with its exponents raised. Lines break between its lists. */
export function PassportText({ passport }: { passport: string }) {
  return (
    <>
      {passport.split(' | ').map((list, place) => (
        <Fragment key={place}>
          {place > 0 && '\u00a0| '}
          <span class="gallery-degrees">{withExponents(list)}</span>
        </Fragment>
      ))}
    </>
  );
}
