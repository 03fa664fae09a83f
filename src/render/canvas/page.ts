import type { CanvasRenderingContext2D } from 'canvas';
import type { Theme } from './theme.ts';

export type Context = CanvasRenderingContext2D;

/** Something measured and ready to be painted with its top left corner at the origin. */
export interface Drawing {
  width: number;
  height: number;
  paint(context: Context, theme: Theme): void;
}

export const PAGE_WIDTH = 1000;
export const MARGIN = 28;
export const CONTENT_WIDTH = PAGE_WIDTH - 2 * MARGIN;

export function gap(height: number): Drawing {
  return { width: 0, height, paint() {} };
}

export function shifted(drawing: Drawing, x: number, y = 0): Drawing {
  return {
    width: drawing.width + x,
    height: drawing.height + y,
    paint(context, theme) {
      context.save();
      context.translate(Math.round(x), Math.round(y));
      drawing.paint(context, theme);
      context.restore();
    },
  };
}

export function overlay(drawings: Drawing[]): Drawing {
  return {
    width: Math.max(0, ...drawings.map(({ width }) => width)),
    height: Math.max(0, ...drawings.map(({ height }) => height)),
    paint(context, theme) {
      for (const drawing of drawings) drawing.paint(context, theme);
    },
  };
}

export function stack(drawings: Drawing[], spacing = 0): Drawing {
  let top = 0;
  return overlay(
    drawings.map((drawing) => {
      const placed = shifted(drawing, 0, top);
      top = placed.height + spacing;
      return placed;
    }),
  );
}

export function centred(drawing: Drawing, width: number): Drawing {
  return { ...shifted(drawing, (width - drawing.width) / 2), width };
}

/** Side by side, moving to a new centred row when `width` is used up. */
export function flow(drawings: Drawing[], width: number, spacing: { x: number; y: number }): Drawing {
  const rows: Drawing[][] = [];
  let left = Infinity;
  for (const drawing of drawings) {
    if (left + drawing.width > width) {
      rows.push([]);
      left = 0;
    }
    rows[rows.length - 1].push(shifted(drawing, left));
    left += drawing.width + spacing.x;
  }
  return stack(
    rows.map((row) => centred(overlay(row), width)),
    spacing.y,
  );
}
