import { type Canvas, createCanvas } from 'canvas';
import { boundedCache } from './cache.ts';
import type { Context } from './page.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A small shape around its own origin, such as a letter. */
interface Artwork {
  bounds: Box;
  paint(context: Context): void;
}

const stamps = boundedCache<{ canvas: Canvas; left: number; top: number }>(2000);

/**
 * Paints a shape once and copies it from then on, which is many times quicker than filling its outline.
 * Copies land on whole pixels, so they are identical and compress well. `key` must determine the shape and colour.
 */
export function stamp(context: Context, key: string, x: number, y: number, artwork: () => Artwork): void {
  const { canvas, left, top } = stamps(key, () => {
    const { bounds, paint } = artwork();
    const left = Math.floor(bounds.left) - 1;
    const top = Math.floor(bounds.top) - 1;
    const canvas = createCanvas(Math.ceil(bounds.right) + 1 - left, Math.ceil(bounds.bottom) + 1 - top);
    const own = canvas.getContext('2d');
    own.translate(-left, -top);
    paint(own);
    return { canvas, left, top };
  });
  context.drawImage(canvas, Math.round(x) + left, Math.round(y) + top);
}
