import { createCanvas } from 'canvas';
import type { Drawing } from './page.ts';
import { encodePng } from './png.ts';
import { release } from './release.ts';
import { paintZoomed } from './stamps.ts';
import type { Theme } from './theme.ts';

const MAX_SIDE = 16_000;
const MAX_BYTES = 148_000;
/**
 * Nearly every picture is within the limit at the first, quickest attempt. One with thousands of digits needs fewer
 * pixels, which a phone shows at the same size.
 */
const ATTEMPTS = [
  { zoom: 1, tolerance: 14, level: 2 },
  ...[1, 0.75, 0.6, 0.5].map((zoom) => ({ zoom, tolerance: 40, level: 6 })),
];

// Resizing one canvas frees its pixels at once; a discarded canvas holds them until it is collected.
const canvas = createCanvas(1, 1);
const context = canvas.getContext('2d');

function pixelsOf(drawing: Drawing, theme: Theme, zoom: number): [pixels: Int32Array, width: number] {
  const [width, height] = [drawing.width, drawing.height].map((side) => Math.max(1, Math.ceil(side * zoom)));
  try {
    canvas.width = width;
    canvas.height = height;
    context.fillStyle = theme.background;
    context.fillRect(0, 0, width, height);
    context.lineJoin = 'round';
    paintZoomed(context, zoom, () => drawing.paint(context, theme));
    const raw = canvas.toBuffer('raw');
    return [new Int32Array(raw.buffer, raw.byteOffset, width * height), width];
  } finally {
    canvas.height = 1;
  }
}

export function toPng(drawing: Drawing, theme: Theme): Buffer {
  const { width, height } = drawing;
  if (!(width <= MAX_SIDE && height <= MAX_SIDE)) {
    throw new RangeError(`A picture of ${width} × ${height} pixels is too large to draw; split it into pages.`);
  }
  let png: Buffer = Buffer.alloc(0);
  for (const attempt of ATTEMPTS) {
    const [pixels, across] = pixelsOf(drawing, theme, attempt.zoom);
    png = encodePng(pixels, across, attempt);
    release(pixels);
    if (png.length <= MAX_BYTES) break;
  }
  return png;
}
