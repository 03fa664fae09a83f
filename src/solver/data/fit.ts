import { dot, type Vector } from '../vectors.ts';
import { difference } from './samples.ts';

export type FitQuantities = {
  ordinates: Vector;
  coefficient: number;
  fitted: Vector;
  residual: number;
  value: number;
};

/** How a model compares with the points. `residual` is the sum of the squares of `residuals`. */
export interface Misfit {
  fitted: Vector;
  residuals: Vector;
  residual: number;
}

/** Spelt out, so that the pencil of either fit will do. */
interface MisfitPencil {
  (name: 'fitted', value: Vector): Vector;
  (name: 'residual', value: number): number;
}

export function misfitOf(y: Vector, model: Vector, write: MisfitPencil): Misfit {
  const fitted = write('fitted', model);
  const residuals = y.map((yi, i) => difference(yi, fitted[i]));
  return { fitted, residuals, residual: write('residual', dot(residuals, residuals)) };
}
