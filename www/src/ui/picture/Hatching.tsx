/** The fills of highlighted areas, `${id}-primary` and `${id}-secondary`. They differ in more than colour. */
export function Hatching({ id }: { id: string }) {
  const tile = {
    width: 12,
    height: 12,
    patternUnits: 'userSpaceOnUse',
    patternTransform: 'rotate(45)',
  };
  return (
    <svg class="picture-hatching" aria-hidden="true">
      <pattern id={`${id}-primary`} data-tone="primary" {...tile}>
        <rect width="12" height="12" />
        <path d="M0 0h2.5v12H0z" />
      </pattern>
      <pattern id={`${id}-secondary`} data-tone="secondary" {...tile}>
        <rect width="12" height="12" />
        <path d="M4 6a2 2 0 1 0 4 0a2 2 0 1 0-4 0" />
      </pattern>
    </svg>
  );
}
