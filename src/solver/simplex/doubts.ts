import { eliminate } from '../elimination.ts';
import { add, identity, type Matrix, scale, subtract, type Vector } from '../vectors.ts';

/** Why the best vertex of a small simplex may be no minimiser. */
export type Doubt = { kind: 'lower'; at: Vector } | { kind: 'pole' | 'edge' | 'level' };

/** Whether the vertices lie in a line or plane, which no move can leave. */
export function isFlat([first, ...others]: Matrix): boolean {
  const edges = others.map((vertex) => subtract(vertex, first));
  return eliminate(edges, first).x === undefined;
}

/** Both ways along the axes and their diagonals. */
function compass(n: number): Matrix {
  const axes = identity(n);
  const diagonals = axes.flatMap((u, i) => axes.slice(0, i).flatMap((v) => [add(u, v), subtract(u, v)]));
  return [...axes, ...diagonals].flatMap((direction) => [direction, scale(-1, direction)]);
}

/** Looks around x, the best vertex of a simplex of this size. `f` is +∞ outside its domain. */
export function doubtAt(f: (x: Vector) => number, x: Vector, size: { reach: number; unit: number }): Doubt | undefined {
  const value = f(x);
  const near = 10 * size.reach;
  const far = Math.max(near, size.unit / 100);
  const directions = compass(x.length);
  const rise = (direction: Vector, distance: number) => f(add(x, scale(distance, direction))) - value;

  // Falling all the way tells a slope from another valley.
  const downhill = directions.find((direction) => {
    const rises = [0, 0.25, 0.5, 1].map((share) => rise(direction, share * far));
    return rises[3] < -1e-9 * Math.abs(value) && rises.every((next, i) => i === 0 || next < rises[i - 1]);
  });
  if (downhill) return { kind: 'lower', at: add(x, scale(far, downhill)) };
  if (near > far / 100) return undefined;

  // Around a minimum f rises by degrees; around a pole nearly all of the rise comes at once.
  const isSheer = (direction: Vector) => rise(direction, near) > Math.max(0.2 * rise(direction, far), 1e-3);
  if (directions.some(isSheer)) return { kind: 'pole' };
  if (directions.some((direction) => rise(direction, near) === Number.POSITIVE_INFINITY)) return { kind: 'edge' };
  return directions.some((direction) => rise(direction, far) === 0 && rise(direction, 10 * far) === 0)
    ? { kind: 'level' }
    : undefined;
}
