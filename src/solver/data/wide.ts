import type { Vector } from '../vectors.ts';

/**
 * A number carried as the sum of two doubles, which gives about 31 digits. Least squares done the way it is taught can
 * lose half of its digits, and this leaves a full double's worth.
 */
export type Wide = readonly [value: number, remainder: number];

const SPLITTER = 2 ** 27 + 1;

export const wide = (value: number): Wide => [value, 0];
export const narrow = ([value]: Wide): number => value;

/** What rounding took from `total`, the double nearest to a + b (Knuth). */
function sumError(a: number, b: number, total: number): number {
  const fromB = total - a;
  return a - (total - fromB) + (b - fromB);
}

/** What rounding took from the double nearest to a·b (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

const joined = (a: number, b: number): Wide => [a + b, sumError(a, b, a + b)];

export const plus = (a: Wide, b: Wide): Wide => joined(a[0] + b[0], sumError(a[0], b[0], a[0] + b[0]) + a[1] + b[1]);
export const minus = (a: Wide, b: Wide): Wide => plus(a, [-b[0], -b[1]]);
export const times = (a: Wide, b: Wide): Wide =>
  joined(a[0] * b[0], productError(a[0], b[0]) + a[0] * b[1] + a[1] * b[0]);

export function over(a: Wide, b: Wide): Wide {
  const quotient = a[0] / b[0];
  return joined(quotient, narrow(minus(a, times(wide(quotient), b))) / b[0]);
}

export const inner = (u: Wide[], v: Wide[]): Wide => u.reduce((total, ui, i) => plus(total, times(ui, v[i])), wide(0));

/** The same for plain doubles, without making an object of each. */
export function exactDot(u: Vector, v: Vector): Wide {
  let total = 0;
  let remainder = 0;
  for (let i = 0; i < u.length; i++) {
    const product = u[i] * v[i];
    const rounded = total + product;
    const lost = remainder + sumError(total, product, rounded) + productError(u[i], v[i]);
    total = rounded + lost;
    remainder = sumError(rounded, lost, total);
  }
  return [total, remainder];
}

/** What a pencil handed back for a wide number, which keeps its extra digits unless the pencil changed it. */
export const rewritten = (value: Wide, written: number): Wide => (written === narrow(value) ? value : wide(written));
