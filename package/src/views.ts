// The core's calls for each view of `draw`.
import type { DrawingOptions } from '../../www/wasm/pictures/pictures.js';
import { loadExplore, loadPictures } from './core.js';
import type { DrawOptions, Hypermap } from './types.js';

type View = NonNullable<DrawOptions['view']>;
type Format = NonNullable<DrawOptions['format']>;

type Draw = (hypermap: Hypermap, options: DrawingOptions, format: Format) => string;

interface ViewKind {
  formats: Format[];
  /** Loads the view's module, and gives the function that draws with it. */
  load: () => Promise<Draw>;
}

async function loadFlat(): Promise<Draw> {
  const wasm = await loadPictures();
  return (hypermap, options, format) => {
    const subject = { hypermap, outerFace: undefined };
    return wasm.drawPicture({ subject, options, format: format === 'tikz' ? 'tikz' : 'svg' }).text;
  };
}

async function loadSurface(): Promise<Draw> {
  const wasm = await loadPictures();
  return (hypermap, options, format) => {
    if (format === 'json') return wasm.surfaceJson({ hypermap }).text;
    return wasm.surfaceFile({ hypermap, options }).text;
  };
}

async function loadTrueShape(): Promise<Draw> {
  const wasm = await loadExplore();
  return (hypermap, options, format) => {
    if (format === 'json') return wasm.trueShapeJson({ hypermap }).text;
    const camera = wasm.openTrueShape({ hypermap });
    return wasm.drawTrueShape({ hypermap, camera, gestures: [], options, finish: 'file' }).text;
  };
}

export const VIEWS: Record<View, ViewKind> = {
  flat: { formats: ['svg', 'tikz'], load: loadFlat },
  surface: { formats: ['svg', 'json'], load: loadSurface },
  'true-shape': { formats: ['svg', 'json'], load: loadTrueShape },
};

/** Refuses what a view could only ignore. */
export function checkView(view: View, format: Format, style: string): void {
  if (!Object.hasOwn(VIEWS, view)) {
    throw new Error(`There is no view "${view}". Use ${Object.keys(VIEWS).join(', ')}.`);
  }
  const { formats } = VIEWS[view];
  if (!formats.includes(format)) {
    throw new Error(`The ${view} view has no format "${format}". Use ${formats.join(' or ')}.`);
  }
  if (view !== 'flat' && style !== 'bipartite') {
    throw new Error('Only the flat view has other styles than bipartite. Leave out style or view.');
  }
}
