import { norm } from '../vectors.ts';
import type { Search } from './backtracking.ts';
import type { SearchFailure, Smooth, Write } from './problem.ts';
import { noiseIn, pointAt, type Ray, slopeAt } from './ray.ts';

interface Sample {
  t: number;
  value: number;
  slope: number;
}

type Sampler = (t: number) => Sample;

const MOST_STRIDES = 8000;
const MOST_HALVINGS = 200;
/** In units of the size of x: the first stride, and the distance beyond which φ is taken to fall for ever. */
const FIRST_STRIDE = 2 ** -10;
const HORIZON = 1e15;
/** A stride is never cut below this share of the way already gone, or a kink would halt the walk. */
const SHORTEST_STRIDE = 1 / 128;
/** A slope that grows this much within one stride belongs to a pole. */
const POLE = 1e11;
const UNDERFLOW = 1e-250;
const BOTTOMLESS = -1e100;

/** Slopes decide, since they stay accurate where values do not; values only betray a jump. */
function keepsFalling(from: Sample, to: Sample): boolean {
  return Number.isFinite(to.value) && to.slope < 0 && to.value <= from.value + 1e-9 * (1 + Math.abs(from.value));
}

/** Whether φ is so like a parabola between two samples that no dip can hide there. */
function isPlain(a: Sample, b: Sample): boolean {
  const width = b.t - a.t;
  const misfit = Math.abs(b.value - a.value - (width * (a.slope + b.slope)) / 2);
  const gentlest = b.slope < 0 ? Math.min(-a.slope, -b.slope) : -a.slope;
  return misfit <= 0.02 * width * gentlest + noiseIn(a.value);
}

/** Bisects a stride at whose end φ has stopped falling. */
function bottomOf(sample: Sampler, start: Sample, end: Sample): number | SearchFailure {
  let [low, high] = [start, end];
  for (let k = 0; k < MOST_HALVINGS && high.t - low.t > Number.EPSILON * high.t; k++) {
    const middle = sample((low.t + high.t) / 2);
    if (keepsFalling(low, middle)) low = middle;
    else high = middle;
  }
  if (low.slope < POLE * start.slope) return 'unbounded';
  if (!Number.isFinite(high.value)) return low.slope < 1e-6 * start.slope ? 'edge' : low.t;
  if (-low.slope < UNDERFLOW && end.slope === 0) return 'levels-off';
  // Exercises have round answers, and landing on them exactly lets a gradient be exactly 0.
  const round = sample(Number(high.t.toPrecision(13)));
  return Math.abs(round.slope) <= Math.min(-low.slope, Math.abs(high.slope)) ? round.t : high.t;
}

/** Walks out from t = 0 in strides that double while φ looks like a parabola, so as not to pass over a minimum. */
function firstMinimum(f: Smooth, ray: Ray): number | SearchFailure {
  const sample: Sampler = (t) => ({ t, value: f.value(pointAt(ray, t)), slope: slopeAt(f, ray, t) });
  const unit = Math.max(1, norm(ray.x, 'inf')) / norm(ray.direction, 'inf');
  const origin = sample(0);
  if (!(origin.slope < 0)) return 'no-decrease';

  let here = origin;
  let stride = FIRST_STRIDE * unit;
  for (let k = 0; k < MOST_STRIDES && here.t < HORIZON * unit && here.value > BOTTOMLESS; k++) {
    const there = sample(here.t + stride);
    if (!isPlain(here, there) && stride > Math.max(SHORTEST_STRIDE * here.t, 1e-9 * unit)) stride /= 2;
    else if (!keepsFalling(here, there)) return bottomOf(sample, here, there);
    else {
      stride = Math.min(2 * stride, there.t / 2);
      here = there;
    }
  }
  return -here.slope * here.t > 1e-3 * (origin.value - here.value) ? 'unbounded' : 'levels-off';
}

/** The first minimum of φ(t) = f(x + td) for t > 0. */
export function exactSearch(f: Smooth, ray: Ray, write: Write): Search {
  const found = firstMinimum(f, ray);
  if (typeof found === 'string') return { trials: [], t: undefined, failure: found };
  return { trials: [], t: write('trial', found) };
}
