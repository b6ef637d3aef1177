// The ways in which the Inspect page can show a hypermap's surface.
import type { ComponentType } from 'preact';

import type { Facts, Limits } from '../engine/explore';
import type { PictureProps } from '../ui/picture';
import { counted } from '../ui/words';

interface ViewKind {
  title: string;
  /** Fetches its picture. The flat one comes with the page. */
  load?: () => Promise<{ default: ComponentType<PictureProps & { genus: number }> }>;
  /** The parameter of a link that holds its camera, and how many numbers that has. */
  camera: { param: string; numbers: number };
  /** Whether it is drawn in a plane, with an outer face in genus 0, and can be written as TikZ. */
  isPlanar?: boolean;
  /** The genus that it is for, if only one. Others are not told of it unless a link asks. */
  genus?: number;
  /** The limit that a hypermap is past, in a sentence. */
  pastLimit: (facts: Facts, limits: Limits) => string | undefined;
}

function pastSurfaceLimit({ darts, genus }: Facts, limits: Limits): string | undefined {
  const { surfaceDarts, surfaceGenus, ballDarts } = limits;
  const mostDarts = genus === 0 ? ballDarts : surfaceDarts;
  if (darts <= mostDarts && genus <= surfaceGenus) return undefined;
  return `The surface view stops at genus ${surfaceGenus} and ${counted(surfaceDarts, 'dart')}, or ${ballDarts} in genus 0.`;
}

function pastTrueShapeLimit({ darts, regular }: Facts, limits: Limits): string | undefined {
  const { trueShapeDarts, regularTrueShapeDarts } = limits;
  const mostDarts = regular ? regularTrueShapeDarts : trueShapeDarts;
  if (darts <= mostDarts) return undefined;
  return `The true shape stops at ${counted(trueShapeDarts, 'dart')}, or ${regularTrueShapeDarts} for a regular hypermap.`;
}

function pastPlaneLimit({ darts, genus }: Facts, { planeDarts }: Limits): string | undefined {
  if (genus > 0) {
    return `Only genus 0 lies in the complex plane, and this hypermap has genus ${genus}.`;
  }
  if (darts <= planeDarts) return undefined;
  return `The plane view stops at ${counted(planeDarts, 'dart')}.`;
}

/** By their names in a link, and in the order of the switch. */
const KINDS = {
  flat: {
    title: 'Flat',
    camera: { param: 'zoom', numbers: 3 },
    isPlanar: true,
    pastLimit: () => undefined,
  },
  surface: {
    title: 'Surface',
    camera: { param: 'turn', numbers: 4 },
    load: () => import('../ui/surface/SurfacePicture'),
    pastLimit: pastSurfaceLimit,
  },
  'true-shape': {
    title: 'True shape',
    camera: { param: 'camera', numbers: 6 },
    load: () => import('../ui/trueShape/TrueShapePicture'),
    pastLimit: pastTrueShapeLimit,
  },
  plane: {
    title: 'Plane',
    camera: { param: 'window', numbers: 3 },
    load: () => import('../ui/plane/PlanePicture'),
    isPlanar: true,
    genus: 0,
    pastLimit: pastPlaneLimit,
  },
} satisfies Record<string, ViewKind>;

export type ViewKey = keyof typeof KINDS;
export const VIEWS: Record<ViewKey, ViewKind> = KINDS;
export const VIEW_KEYS = Object.keys(KINDS) as ViewKey[];
