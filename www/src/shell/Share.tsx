import { encode } from 'uqr';

import { linkToView } from '../state/route';
import { CopyButton } from '../ui/CopyButton';

/** The bytes in the largest QR code (version 40, least error correction). */
const QR_CAPACITY = 2953;

function QrCode({ link }: { link: string }) {
  if (link.length > QR_CAPACITY)
    return <p>This link is too long for a QR code. Copy it instead.</p>;
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of this view"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

function embedCode(): string {
  const frame = document.createElement('iframe');
  frame.src = linkToView({ embed: 1, projector: undefined });
  frame.title = document.title;
  frame.width = '100%';
  frame.height = '720';
  return frame.outerHTML;
}

export function Share() {
  // A phone that scans the projector wants the view, not the large type.
  const link = linkToView({ projector: undefined });
  return (
    <>
      <QrCode link={link} />
      <input
        readOnly
        aria-label="Link to this view"
        value={link}
        onFocus={(event) => event.currentTarget.select()}
      />
      <span class="row">
        <CopyButton text={link} label="Copy link" />
        <CopyButton text={embedCode()} label="Copy embed code" />
      </span>
      {/^(127\.0\.0\.1|localhost)$/.test(location.hostname) && (
        <small>
          This address works on this computer alone. Put the site on a web host to share it.
        </small>
      )}
    </>
  );
}
