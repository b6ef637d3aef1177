// The core's calls for each view of `draw`.
import type { DrawingOptions } from '../../www/wasm/pictures/pictures.js';
import { loadBelyi, loadExplore, loadPictures } from './core.js';
import type { DrawOptions, Hypermap } from './types.js';

type View = NonNullable<DrawOptions['view']>;
type Format = NonNullable<DrawOptions['format']>;

type Draw = (
  hypermap: Hypermap,
  options: DrawingOptions,
  format: Format,
  outerFace: number | undefined,
) => string;

interface ViewKind {
  formats: Format[];
  hasOuterFace?: boolean;
  /** Loads the view's module, and gives the function that draws with it. */
  load: () => Promise<Draw>;
}

async function loadFlat(): Promise<Draw> {
  const wasm = await loadPictures();
  return (hypermap, options, format, outerFace) => {
    const subject = { hypermap, outerFace };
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

async function loadPlane(): Promise<Draw> {
  const wasm = await loadBelyi();
  return (hypermap, options, format, outerFace) => {
    const subject = { hypermap, outerFace };
    return wasm.drawPlane({ subject, options, format: format === 'tikz' ? 'tikz' : 'svg' }).text;
  };
}

export const VIEWS: Record<View, ViewKind> = {
  flat: { formats: ['svg', 'tikz'], hasOuterFace: true, load: loadFlat },
  surface: { formats: ['svg', 'json'], load: loadSurface },
  'true-shape': { formats: ['svg', 'json'], load: loadTrueShape },
  plane: { formats: ['svg', 'tikz'], hasOuterFace: true, load: loadPlane },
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

/** The number of the dart that names the outer face. `names` are those of the darts, where they are not numbers. */
export function outerDart(
  name: string | number,
  view: View,
  { hypermap, names }: { hypermap: Hypermap; names?: string[] | undefined },
): number {
  if (!VIEWS[view].hasOuterFace) {
    throw new Error(
      'Only the flat and plane views have an outer face. Leave out outerFace or view.',
    );
  }
  const known = names?.length ? names : hypermap.R.map((_, place) => String(place + 1));
  const place = known.indexOf(String(name));
  if (place < 0) {
    throw new Error(
      `There is no dart "${name}". Give outerFace the name of a dart, such as "${known[0] ?? 1}".`,
    );
  }
  return place + 1;
}
