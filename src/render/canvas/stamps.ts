import { createCanvas } from 'canvas';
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

/** Where a stamp is on the atlas, and where its corner lies from its origin. */
interface Slot {
  x: number;
  y: number;
  width: number;
  height: number;
  left: number;
  top: number;
}

// All stamps share one canvas, as each canvas's context takes 128 kB. It is filled in rows, and wiped when full.
const ATLAS_SIDE = 1200;
const atlas = createCanvas(ATLAS_SIDE, ATLAS_SIDE);
const atlasContext = atlas.getContext('2d');
const slots = new Map<string, Slot>();
let row = { top: 0, height: 0, used: 0 };

function reserve(width: number, height: number): { x: number; y: number } {
  if (row.used + width > ATLAS_SIDE) row = { top: row.top + row.height, height: 0, used: 0 };
  if (row.top + height > ATLAS_SIDE) {
    atlasContext.clearRect(0, 0, ATLAS_SIDE, ATLAS_SIDE);
    slots.clear();
    row = { top: 0, height: 0, used: 0 };
  }
  row.height = Math.max(row.height, height);
  row.used += width;
  return { x: row.used - width, y: row.top };
}

function engrave({ bounds, paint }: Artwork, scale: number): Slot {
  const [left, top] = [bounds.left, bounds.top].map((edge) => Math.floor(edge * scale) - 1);
  const [width, height] = [Math.ceil(bounds.right * scale) + 1 - left, Math.ceil(bounds.bottom * scale) + 1 - top];
  const { x, y } = reserve(width, height);
  atlasContext.save();
  atlasContext.beginPath();
  atlasContext.rect(x, y, width, height);
  atlasContext.clip();
  atlasContext.beginPath();
  atlasContext.setTransform(scale, 0, 0, scale, x - left, y - top);
  paint(atlasContext);
  atlasContext.restore();
  return { x, y, width, height, left, top };
}

function copy(context: Context, slot: Slot, x: number, y: number): void {
  const { width, height, left, top } = slot;
  context.drawImage(atlas, slot.x, slot.y, width, height, x + left, y + top, width, height);
}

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
  const name = zoom === 1 ? key : `${zoom} × ${key}`;
  let slot = slots.get(name);
  if (!slot) {
    slot = engrave(artwork(), zoom);
    slots.set(name, slot);
  }
  if (zoom === 1) {
    copy(context, slot, Math.round(x), Math.round(y));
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
  copy(context, slot, 0, 0);
  context.setTransform(a, b, c, d, e, f);
}
