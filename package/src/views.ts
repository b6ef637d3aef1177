// The core's calls for each view of `draw`.
import type { DrawingOptions } from '../../www/wasm/explore/explore.js';
import type { Core } from './core.js';
import type { DrawOptions, Hypermap } from './types.js';

type View = NonNullable<DrawOptions['view']>;
type Format = NonNullable<DrawOptions['format']>;

interface ViewKind {
  formats: Format[];
  draw: (wasm: Core, hypermap: Hypermap, options: DrawingOptions, format: Format) => string;
}

export const VIEWS: Record<View, ViewKind> = {
  flat: {
    formats: ['svg', 'tikz'],
    draw: (wasm, hypermap, options, format) =>
      wasm.drawPicture({
        subject: { hypermap, outerFace: undefined },
        options,
        format: format === 'tikz' ? format : 'svg',
      }).text,
  },
  surface: {
    formats: ['svg', 'json'],
    draw: (wasm, hypermap, options, format) =>
      (format === 'json' ? wasm.surfaceJson({ hypermap }) : wasm.surfaceFile({ hypermap, options }))
        .text,
  },
  'true-shape': {
    formats: ['svg', 'json'],
    draw(wasm, hypermap, options, format) {
      if (format === 'json') return wasm.trueShapeJson({ hypermap }).text;
      const camera = wasm.openTrueShape({ hypermap });
      return wasm.drawTrueShape({ hypermap, camera, gestures: [], options, finish: 'file' }).text;
    },
  },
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
