import { exactHand, type Pencil, type Quantities } from '../pencil.ts';
import type { Vector } from '../vectors.ts';

export interface Smooth {
  at(x: number): number;
  derivative(x: number, order?: number): number;
}

export interface Points {
  x: Vector;
  y: Vector;
}

/** What every method of this chapter is given: points, the function behind them if known, and where to evaluate. */
export interface Samples extends Points {
  f?: Smooth;
  at?: number;
}

/** Nobody works through more points than this on paper. */
const MOST_BY_HAND = 200;
const CANCELLED = 32 * Number.EPSILON;

export const pick = ({ x, y }: Points, indices: number[]): Points => ({
  x: indices.map((i) => x[i]),
  y: indices.map((i) => y[i]),
});

export function sorted(points: Points): Points {
  const { x } = points;
  return pick(
    points,
    [...x.keys()].sort((i, j) => x[i] - x[j]),
  );
}

export const spanOf = (x: Vector): [number, number] => [
  x.reduce((a, b) => Math.min(a, b)),
  x.reduce((a, b) => Math.max(a, b)),
];

/** a − b, or 0 where all that is left is the rounding error of the two. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) < CANCELLED * Math.abs(a) ? 0 : a - b;
}

/** The pencil for intermediate values, which on a long table only a computer has worked out. */
export function scratchPencil<Q extends Quantities>({ x }: Points, write: Pencil<Q>): Pencil<Q> {
  return x.length <= MOST_BY_HAND ? write : exactHand.write;
}
