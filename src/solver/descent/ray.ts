import { dot, type Vector } from '../vectors.ts';
import type { DescentBreakdown, Smooth, Write } from './problem.ts';

/** A point, with the value and the gradient there. */
export interface Footing {
  x: Vector;
  value: number;
  gradient: Vector;
}

/** The half-line that a search looks along: φ(t) = f(x + td), with φ(0) = `value` and φ′(0) = `slope`. */
export interface Ray extends Footing {
  direction: Vector;
  slope: number;
}

export function footingAt(f: Smooth, x: Vector, write: Write): Footing {
  return { x, value: write('value', f.value(x)), gradient: write('gradient', f.gradient(x)) };
}

export function faultOf({ x, value, gradient }: Footing): DescentBreakdown | undefined {
  if (!Number.isFinite(value)) return { cause: 'outside-domain', x };
  return gradient.every(Number.isFinite) ? undefined : { cause: 'no-gradient', x };
}

export function rayFrom(footing: Footing, direction: Vector, write: Write): Ray {
  return { ...footing, direction, slope: write('slope', dot(footing.gradient, direction)) };
}

export const pointAt = ({ x, direction }: Ray, t: number): Vector => x.map((xi, i) => xi + t * direction[i]);
export const slopeAt = (f: Smooth, ray: Ray, t: number): number => dot(f.gradient(pointAt(ray, t)), ray.direction);

/** Changes in f that are smaller than this may be rounding errors. */
export const noiseIn = (value: number): number => 16 * Number.EPSILON * Math.abs(value);
