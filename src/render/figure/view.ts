import type { Context } from '../canvas/page.ts';
import type { Box } from '../canvas/stamps.ts';
import type { Theme } from '../canvas/theme.ts';
import type { Point, Style } from '../descriptions.ts';

/** Where the marks of one plot are painted. */
export interface View {
  context: Context;
  theme: Theme;
  style: Style;
  area: Box;
  /** A coordinate with no place on its axis becomes NaN. */
  toPixel(point: Point): Point;
}
