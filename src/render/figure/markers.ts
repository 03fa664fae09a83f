import type { Context } from '../canvas/page.ts';
import { stamp } from '../canvas/stamps.ts';
import type { Theme } from '../canvas/theme.ts';
import type { Mark, Point } from '../descriptions.ts';
import { boxAround } from './geometry.ts';
import { trace } from './strokes.ts';

type Shape = NonNullable<Extract<Mark, { kind: 'points' }>['shape']>;

export const MARKER_RADIUS = 9;

/** The distances of a shape's corners from its centre, evenly spaced round it, and the angle of the first in turns. */
const CORNERS: Record<Exclude<Shape, 'dot' | 'ring'>, { radii: number[]; repeats: number; turn: number }> = {
  square: { radii: [1.3], repeats: 4, turn: 1 / 8 },
  diamond: { radii: [1.4], repeats: 4, turn: 0 },
  triangle: { radii: [1.5], repeats: 3, turn: 0 },
  star: { radii: [2, 0.85], repeats: 5, turn: 0 },
  cross: { radii: [1.3, 0], repeats: 4, turn: 1 / 8 },
};

function traceShape(context: Context, shape: Shape, radius: number): void {
  context.beginPath();
  if (shape === 'dot' || shape === 'ring') {
    context.arc(0, 0, shape === 'ring' ? 1.15 * radius : radius, 0, 2 * Math.PI);
    return;
  }
  const { radii, repeats, turn } = CORNERS[shape];
  const count = radii.length * repeats;
  const corners = Array.from({ length: count }, (_, at): Point => {
    const [angle, reach] = [2 * Math.PI * (turn + at / count), radius * radii[at % radii.length]];
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
  trace(context, corners);
  context.closePath();
}

export function paintMarker(
  context: Context,
  [x, y]: Point,
  { shape = 'dot', colour, radius = MARKER_RADIUS }: { shape?: Shape; colour: string; radius?: number },
  { background }: Theme,
): void {
  stamp(context, `${shape} ${radius} ${colour} ${background}`, x, y, () => ({
    bounds: boxAround([0, 0], 2 * radius + 2),
    paint(own) {
      const isOutline = shape === 'ring' || shape === 'cross';
      const stroke = (style: string, width: number) => {
        own.strokeStyle = style;
        own.lineWidth = width;
        own.stroke();
      };
      own.lineJoin = 'round';
      traceShape(own, shape, radius);
      // A rim of the background sets a marker apart from the line that it lies on; a crowd of them is better without.
      if (radius === MARKER_RADIUS) stroke(background, isOutline ? 7 : 3);
      own.fillStyle = colour;
      if (isOutline) stroke(colour, 0.45 * radius);
      else own.fill();
    },
  }));
}
