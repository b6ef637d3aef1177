// The rules of docs/architecture.md on which TypeScript and JavaScript files may import which.

const PAGE = '^www/src/(counts|gallery|inspect|series|learn)/';
const SHELL = '^www/src/shell/';
const UI = '^www/src/ui/';
const STATE = '^www/src/state/';
const ENGINE = '^www/src/engine/';

/** What the Gallery lends to the Counts page, to show a cell's hypermaps. */
const GALLERY_PREVIEW = '^www/src/gallery/(CellPreview|GalleryLink)\\.tsx$';

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    {
      name: 'no-circles',
      comment: 'Move what both files need into a third.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    {
      name: 'imports-resolve',
      comment: 'The other rules cannot see an import that leads to no file.',
      severity: 'error',
      from: { path: '^www/src/' },
      to: { couldNotResolve: true },
    },
    {
      name: 'only-the-engine-touches-wasm',
      comment: 'Import the call or the type from www/src/engine.',
      severity: 'error',
      from: { path: '^www/src/', pathNot: [ENGINE, '\\.test\\.ts$'] },
      to: { path: '^www/wasm/' },
    },
    {
      name: 'the-engine-is-lowest',
      comment: 'The engine knows nothing of links or of what is on screen.',
      severity: 'error',
      from: { path: ENGINE },
      to: { path: '^www/src/', pathNot: ENGINE },
    },
    {
      name: 'state-shows-nothing',
      comment: 'Components read the state, and the state imports none of them.',
      severity: 'error',
      from: { path: STATE },
      to: { path: [UI, PAGE, SHELL] },
    },
    {
      name: 'shared-parts-import-no-page',
      comment: 'Pass it in as a property, or move it into www/src/ui.',
      severity: 'error',
      from: { path: UI },
      to: { path: [PAGE, SHELL] },
    },
    {
      name: 'pages-stand-alone',
      comment: 'What two pages share belongs in www/src/ui or www/src/state.',
      severity: 'error',
      from: { path: PAGE },
      to: { path: [PAGE, SHELL], pathNot: ['^www/src/$1/', GALLERY_PREVIEW] },
    },
  ],
  options: {
    doNotFollow: { path: ['node_modules', '^www/wasm/', '^package/dist/'] },
    // Imports of types alone count too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'browser', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
