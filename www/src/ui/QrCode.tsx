import { encode } from 'uqr';

/** The bytes in the largest QR code (version 40, least error correction). */
const QR_CAPACITY = 2953;

export function fitsQrCode(link: string): boolean {
  return link.length <= QR_CAPACITY;
}

/** The link must fit one. */
export function QrCode({ link, label }: { link: string; label: string }) {
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label} shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

/** Says so if no phone could follow a link to this copy of the site. */
export function LocalAddressNote() {
  if (!/^(127\.0\.0\.1|localhost)$/.test(location.hostname)) return null;
  return (
    <small>
      This address works on this computer alone. Put the site on a web host to share it.
    </small>
  );
}
