import { dot, identity, type Matrix, norm, type Vector } from '../vectors.ts';
import { exactDot, inner, minus, narrow, over, times, type Wide, wide } from './wide.ts';

/** At the points, function `index` equals this combination of those before it. */
export interface Dependence {
  index: number;
  combination: Vector;
}

export type LeastSquares =
  | { kind: 'solved'; coefficients: Vector; condition: number }
  | ({ kind: 'dependent' } & Dependence)
  | { kind: 'overflow' };

/** The symmetric matrix of the products of each pair of columns. */
export function gram<Sum>(columns: Matrix, product: (u: Vector, v: Vector) => Sum): Sum[][] {
  const lower = columns.map((u, i) => columns.slice(0, i + 1).map((v) => product(u, v)));
  return columns.map((_, i) => columns.map((_, j) => (j <= i ? lower[i][j] : lower[j][i])));
}

const norm1 = (a: Matrix) => Math.max(...a.map((row) => norm(row, '1')));

/**
 * Solves the normal equations in wide arithmetic, so that squaring the condition number costs no digits. Each pivot is
 * the squared length of what a column adds to those before it: the column is dependent when that length is within the
 * `noise` of the columns' own values.
 */
export function leastSquares(columns: Matrix, y: Vector, noise: Vector): LeastSquares {
  const n = columns.length;
  const a = gram(columns, exactDot);
  // [A | I | b]: the middle block records which combination of the columns each row has become.
  const rows = identity(n).map((unit, i) => [...a[i], ...unit.map(wide), exactDot(columns[i], y)]);
  if (!rows.flat().every(([value]) => Number.isFinite(value))) return { kind: 'overflow' };

  for (let k = 0; k < n; k++) {
    const weights = rows[k].slice(n, n + k + 1).map(narrow);
    if (narrow(rows[k][k]) <= dot(weights.map(Math.abs), noise) ** 2) {
      const size = (j: number) => Math.abs(weights[j]) * Math.sqrt(narrow(a[j][j]));
      const isUsed = (j: number) => size(j) > Math.max(noise[k], 1e-9 * size(k));
      return { kind: 'dependent', index: k, combination: weights.slice(0, k).map((w, j) => (isUsed(j) ? -w : 0)) };
    }
    for (let i = k + 1; i < n; i++) {
      const multiplier = over(rows[i][k], rows[k][k]);
      rows[i] = rows[i].map((entry, j) => minus(entry, times(multiplier, rows[k][j])));
    }
  }

  // With W the middle block and D the pivots, the inverse of A is WᵀD⁻¹W.
  const column = (j: number): Wide[] => rows.map((row) => row[n + j]);
  const solved = (right: Wide[]) => {
    const scaled = right.map((entry, k) => over(entry, rows[k][k]));
    return columns.map((_, j) => narrow(inner(column(j), scaled)));
  };
  const coefficients = solved(column(n));
  const condition = norm1(a.map((row) => row.map(narrow))) * norm1(columns.map((_, j) => solved(column(j))));
  return coefficients.every(Number.isFinite) ? { kind: 'solved', coefficients, condition } : { kind: 'overflow' };
}
