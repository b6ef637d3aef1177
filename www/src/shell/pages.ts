import type { ComponentType } from 'preact';

import CountsPage from '../counts/CountsPage';

interface Page {
  title: string;
  load: () => Promise<{ default: ComponentType }>;
}

/** The page of each route. Only the home page is part of the first download. */
export const PAGES = new Map<string, Page>([
  ['counts', { title: 'Counts', load: () => Promise.resolve({ default: CountsPage }) }],
  ['gallery', { title: 'Gallery', load: () => import('../gallery/GalleryPage') }],
  ['inspect', { title: 'Inspect', load: () => import('../inspect/InspectPage') }],
  ['series', { title: 'Series', load: () => import('../series/SeriesPage') }],
  ['learn', { title: 'Learn', load: () => import('../learn/LearnPage') }],
]);
