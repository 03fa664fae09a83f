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

let zoom = 1;

/** Runs `paint` on a context scaled by `factor`, with stamps made at that scale rather than resampled. */
export function paintZoomed(context: Context, factor: number, paint: () => void): void {
  zoom = factor;
  context.scale(factor, factor);
  try {
    paint();
  } finally {
    zoom = 1;
  }
}

/**
 * Paints a shape once and copies it from then on, which is many times quicker than filling its outline.
 * Copies land on whole pixels, so they are identical and compress well. `key` must determine the shape and colour.
 */
export function stamp(context: Context, key: string, x: number, y: number, artwork: () => Artwork): void {
  const { canvas, left, top } = stamps(zoom === 1 ? key : `${zoom} × ${key}`, () => {
    const { bounds, paint } = artwork();
    const [left, top] = [bounds.left, bounds.top].map((edge) => Math.floor(edge * zoom) - 1);
    const [right, bottom] = [bounds.right, bounds.bottom].map((edge) => Math.ceil(edge * zoom) + 1);
    const canvas = createCanvas(right - left, bottom - top);
    const own = canvas.getContext('2d');
    own.setTransform(zoom, 0, 0, zoom, -left, -top);
    paint(own);
    return { canvas, left, top };
  });
  if (zoom === 1) {
    context.drawImage(canvas, Math.round(x) + left, Math.round(y) + top);
    return;
  }
  const { a, b, c, d, e, f } = context.getTransform();
  context.setTransform(
    a / zoom,
    b / zoom,
    c / zoom,
    d / zoom,
    Math.round(a * x + c * y + e),
    Math.round(b * x + d * y + f),
  );
  context.drawImage(canvas, left, top);
  context.setTransform(a, b, c, d, e, f);
}
