// Cuts the two text fonts down to what the pages use, which takes about 40 kB off the first load.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';

import subsetFont from 'subset-font';
import { type Alias, normalizePath, type Plugin } from 'vite';

/** As src/styles/tokens.css names them. A variable font keeps only the weights that are used. */
const FONTS = [
  {
    file: '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    variationAxes: { wght: { min: 400, max: 700 } },
  },
  { file: '@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2' },
];

function charactersFrom(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

/** ASCII, signs and punctuation. Other letters are rare, and come from the system's font. */
const CHARACTERS = `${charactersFrom(0x20, 0x7e)}\u00a0°±¹²³·½×÷éö${charactersFrom(0x2000, 0x22ff)}`;

/**
 * Writes the cut fonts to `folder`, and has the build take them from there. So the hash in a font's name is that
 * of what is served, and a browser never keeps an outdated font.
 */
export function smallFonts(folder: string, characters = CHARACTERS): Plugin {
  async function cut({ file, variationAxes }: (typeof FONTS)[number]): Promise<Alias> {
    const whole = await readFile(createRequire(import.meta.url).resolve(file));
    const options = {
      targetFormat: 'woff2' as const,
      keepFeatures: ['kern', 'tnum'],
      variationAxes,
    };
    const path = join(folder, basename(file));
    await writeFile(path, await subsetFont(whole, characters, options));
    return { find: file, replacement: normalizePath(path) };
  }
  return {
    name: 'small-fonts',
    apply: 'build',
    async config() {
      await mkdir(folder, { recursive: true });
      return { resolve: { alias: await Promise.all(FONTS.map(cut)) } };
    },
  };
}
