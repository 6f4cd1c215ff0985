/** Joins pictures into an animated GIF that loops. */
import { applyPalette, GIFEncoder, quantize } from 'gifenc';

export interface Still {
  image: Blob;
  shownMs: number;
}

/** All take the size of the first. */
export async function gifOf(stills: AsyncIterable<Still>): Promise<Blob> {
  const gif = GIFEncoder();
  let context: OffscreenCanvasRenderingContext2D | null = null;
  for await (const { image, shownMs } of stills) {
    const bitmap = await createImageBitmap(image);
    context ??= new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('the browser gave no canvas to draw on');
    const { width, height } = context.canvas;
    context.drawImage(bitmap, 0, 0, width, height);
    bitmap.close();
    const { data } = context.getImageData(0, 0, width, height);
    const palette = quantize(data, 256);
    gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: shownMs });
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}
