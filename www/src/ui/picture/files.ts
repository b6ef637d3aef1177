// A picture's text, as the file that is saved.
export const PNG_PIXELS = 2400;
const SVG_TYPE = 'image/svg+xml';
const TEX_TYPE = 'application/x-tex';

async function rasterised(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:${SVG_TYPE},${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = PNG_PIXELS;
  canvas.height = Math.round((PNG_PIXELS * image.height) / image.width);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make the PNG. Export the SVG instead.');
  return png;
}

/** A PNG is made from the text of an SVG. */
export async function pictureFile(text: string, extension: 'svg' | 'png' | 'tex'): Promise<Blob> {
  if (extension === 'png') return rasterised(text);
  return new Blob([text], { type: extension === 'tex' ? TEX_TYPE : SVG_TYPE });
}
