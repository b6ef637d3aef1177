import { version } from '../../../package.json';
import { linkToView } from '../state/route';
import { Lazy } from '../ui/Lazy';
import { Popover } from '../ui/Popover';

const DOI = '10.26493/1855-3974.1115.90f';

export function Footer() {
  return (
    <footer class="site-footer">
      Hypermap Explorer {version}. Counts are exact, and computed on your device. They follow A.
      Giorgetti and T. R. S. Walsh,{' '}
      <a href={`https://doi.org/${DOI}`} target="_blank" rel="noopener">
        <cite>Enumeration of hypermaps of a given genus</cite>
      </a>
      , Ars Math. Contemp. 15 (2018).{' '}
      <Popover trigger="BibTeX" triggerClass="button small" panelClass="citation">
        {() => (
          <Lazy load={() => import('./Citation')}>
            {({ Citation }) => <Citation doi={DOI} version={version} />}
          </Lazy>
        )}
      </Popover>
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
