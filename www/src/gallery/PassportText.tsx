/** A passport as the core writes it, with its exponents raised. */
export function PassportText({ passport }: { passport: string }) {
  const parts = passport.split(/\^(\d+)/).map((part, place) =>
    place % 2 === 0 ? (
      part
    ) : (
      <sup key={place}>
        <span class="visually-hidden">^</span>
        {part}
      </sup>
    ),
  );
  return <span class="gallery-passport-text">{parts}</span>;
}
