import type { Vector } from '../vectors.ts';
import type { SearchFailure, Smooth, Write } from './problem.ts';
import { noiseIn, pointAt, type Ray, slopeAt } from './ray.ts';

export interface Trial {
  t: number;
  point: Vector;
  /** Not finite outside the domain. */
  value: number;
  /** What the value is compared with. */
  bound: number;
  accepted: boolean;
}

/** `leading` is the coefficient of t² in φ(t), where an exact search found φ to be a parabola. */
export type Search = { trials: Trial[]; leading?: number } & ({ t: number } | { t: undefined; failure: SearchFailure });

export const MOST_TRIALS = 300;

interface Backtracking {
  first: number;
  shrink: number;
  mu: number;
  passes(value: number, bound: number): boolean;
}

function backtrack(f: Smooth, ray: Ray, { first, shrink, mu, passes }: Backtracking, write: Write): Search {
  const noise = noiseIn(ray.value);
  // Where rounding hides the change in f, the slopes still tell: for a parabola, this is the very same test.
  const holds = (t: number, value: number, bound: number) =>
    Math.abs(value - ray.value) <= noise && Math.abs(t * ray.slope) <= 100 * noise
      ? passes(slopeAt(f, ray, t), (2 * mu - 1) * ray.slope)
      : passes(value, bound);

  const trials: Trial[] = [];
  for (let next = first; trials.length < MOST_TRIALS; ) {
    const t = write('trial', next);
    const reached = pointAt(ray, t);
    if (reached.every((xi, i) => xi === ray.x[i])) return { trials, t: undefined, failure: 'no-decrease' };
    const point = write('trialPoint', reached);
    const value = write('trialValue', f.value(point));
    const bound = write('bound', ray.value + mu * t * ray.slope);
    const accepted = write('accepted', Number.isFinite(value) && holds(t, value, bound));
    trials.push({ t, point, value, bound, accepted });
    if (accepted) return { trials, t };
    next = shrink * t;
  }
  const isVanishing = shrink ** MOST_TRIALS < Number.EPSILON;
  return { trials, t: undefined, failure: isVanishing ? 'no-decrease' : 'too-many-trials' };
}

/** The first of t = 1, shrink, shrink², … with f(x + td) ≤ f(x) + μt∇fᵀd. */
export function armijo(f: Smooth, ray: Ray, { mu, shrink }: { mu: number; shrink: number }, write: Write): Search {
  return backtrack(f, ray, { first: 1, shrink, mu, passes: (value, bound) => value <= bound }, write);
}

/** The first of h, h/2, h/4, … that lowers f at all. */
export function halveUntilLower(f: Smooth, ray: Ray, h: number, write: Write): Search {
  return backtrack(f, ray, { first: h, shrink: 0.5, mu: 0, passes: (value, bound) => value < bound }, write);
}
