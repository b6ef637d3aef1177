import { linkToView, route, routeHash } from '../state/route';
import { CopyButton } from '../ui/CopyButton';
import { fitsQrCode, LocalAddressNote, QrCode } from '../ui/QrCode';
import { AddToSet } from '../ui/sets/AddToSet';
import { PAGES } from './pages';

/** The view on show, with its answers hidden if they are. A set is no slide. */
function AddSlide() {
  const { page, params: shown } = route.value;
  if (!PAGES.has(page) || shown.has('set') || shown.has('my-set')) return null;
  const params = new URLSearchParams(shown);
  params.delete('projector');
  const view = routeHash({ page, params }).slice('#/'.length);
  return <AddToSet content={{ type: 'slide', view }} label="Add to my set as a slide" />;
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
      {fitsQrCode(link) ? (
        <QrCode link={link} label="QR code of this view" />
      ) : (
        <p>This link is too long for a QR code. Copy it instead.</p>
      )}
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
      <AddSlide />
      <LocalAddressNote />
    </>
  );
}
