import { linkToView } from '../state/route';

export function Footer() {
  return (
    <footer class="site-footer">
      Every count is exact, and computed on your device. The counting follows A. Giorgetti and T. R.
      S. Walsh, <cite>Enumeration of hypermaps of a given genus</cite>, Ars Math. Contemp. 15
      (2018).
    </footer>
  );
}

export function EmbedFooter() {
  return (
    <footer class="site-footer">
      <a href={linkToView({ embed: undefined })} target="_blank" rel="noopener">
        Open in Hypermap Explorer
      </a>
    </footer>
  );
}
