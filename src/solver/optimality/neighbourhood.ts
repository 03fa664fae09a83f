import { identity, type Matrix, subtract, type Vector } from '../vectors.ts';

export interface Smooth {
  value(x: Vector): number;
  gradient(x: Vector): Vector;
  hessian(x: Vector): Matrix;
}

/** About a hundredth, and not round, so that a neighbour of a round point does not land on a pole. */
const NEARBY = 0.00937;
const NEGLIGIBLE = 1e-9;

export const sizeOf = (coordinate: number): number => Math.max(1, Math.abs(coordinate));

/**
 * How much each of a function's values changes around x: the scale against which "zero" is judged. Of the two sides
 * along a line the quieter counts, since a tail that fades away is steep on one side only.
 */
export function variation(values: (x: Vector) => Vector, x: Vector, share = NEARBY): Vector {
  const here = values(x);
  const largest = here.map(() => 0);
  // A product such as xy changes along no axis through 0, so a skew line is tried too.
  for (const direction of [...identity(x.length), x.map((_, j) => 1 / Math.sqrt(j + 2))]) {
    const beside = (step: number) => x.map((xj, j) => xj + step * direction[j] * sizeOf(xj));
    const sides = [-share, share].map((step) => subtract(values(beside(step)), here));
    here.forEach((_, i) => {
      const changes = sides.map((side) => Math.abs(side[i])).filter(Number.isFinite);
      if (changes.length > 0) largest[i] = Math.max(largest[i], Math.min(...changes));
    });
  }
  return largest;
}

/** f(x), or 0 where it is only rounding error. */
export function cleanValue(f: Smooth, x: Vector): number {
  const [around] = variation((point) => [f.value(point)], x);
  return Math.abs(f.value(x)) <= 1e-13 * around ? 0 : f.value(x);
}

/** The gradient, with 0 for each component that is only rounding error. */
export function cleanGradient(f: Smooth, x: Vector): Vector {
  const around = variation(f.gradient, x);
  return f.gradient(x).map((slope, i) => (Math.abs(slope) <= NEGLIGIBLE * around[i] ? 0 : slope));
}

export const isStationary = (f: Smooth, x: Vector): boolean => cleanGradient(f, x).every((slope) => slope === 0);

/** Whether f has first and second derivatives at x. At a corner, such as that of |x|, the gradient jumps. */
export function isSmoothAt(f: Smooth, x: Vector): boolean {
  if (![f.value(x), ...f.gradient(x), ...f.hessian(x).flat()].every(Number.isFinite)) return false;
  const around = variation(f.gradient, x);
  const slopes = f.gradient(x);
  return variation(f.gradient, x, 1e-13).every((jump, i) => jump <= 1e-2 * around[i] + 1e-9 * Math.abs(slopes[i]));
}

/** The Hessian, with 0 for each entry lost in its noise. A point that is not `exact` has an error of its own. */
export function cleanHessian(f: Smooth, x: Vector, exact: boolean): { hessian: Matrix; noise: Matrix } {
  const around = variation((point) => f.hessian(point).flat(), x);
  const noise = x.map((_, i) => x.map((_, j) => (exact ? 1e-11 : 1e-5) * around[i * x.length + j]));
  const hessian = f.hessian(x).map((row, i) => row.map((entry, j) => (Math.abs(entry) <= noise[i][j] ? 0 : entry)));
  return { hessian, noise };
}

/** A test of whether f is level all the way from x to a close point, which makes the two one stationary point. */
export function sameAs(f: Smooth, x: Vector): (other: Vector) => boolean {
  const far = variation(f.gradient, x, 100 * NEARBY);
  const limits = variation(f.gradient, x).map((near, i) => Math.max(2 * NEGLIGIBLE * near, 1e-13 * far[i]));
  const isLevel = (point: Vector) => f.gradient(point).every((slope, i) => Math.abs(slope) <= limits[i]);
  return (other) =>
    x.every((xi, i) => Math.abs(other[i] - xi) <= 2 * NEARBY * sizeOf(xi)) &&
    [0.31, 0.73].every((share) => isLevel(x.map((xi, i) => xi + share * (other[i] - xi))));
}
