import { CopyButton } from '../ui/CopyButton';

/** BibTeX for the paper, and for this version of the site. */
export function Citation({ doi, version }: { doi: string; version: string }) {
  const entries = `@article{GiorgettiWalsh2018,
  author = {Giorgetti, Alain and Walsh, Timothy R. S.},
  title = {Enumeration of hypermaps of a given genus},
  journal = {Ars Mathematica Contemporanea},
  volume = {15},
  pages = {225--266},
  year = {2018},
  doi = {${doi}},
}

@misc{HypermapExplorer,
  key = {Hypermap Explorer},
  title = {{Hypermap Explorer}},
  note = {Software, version ${version}},
}
`;
  return (
    <>
      <code>{entries}</code>
      <CopyButton text={entries} label="Copy BibTeX" />
    </>
  );
}
