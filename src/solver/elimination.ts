import { exactHand, type Pencil } from './pencil.ts';
import { dot, type Matrix, type Vector } from './vectors.ts';

export type EliminationQuantities = {
  /** The index of the row brought up as pivot, as text because it is a decision and not a quantity. */
  pivotRow: string;
  multiplier: number;
  reducedRow: Vector;
  /** Written from the last unknown to the first. */
  unknown: number;
};

export interface EliminationStage {
  /** The augmented matrix [A | b] before the rows are swapped, after, and once the column is cleared. */
  before: Matrix;
  swapped: Matrix;
  after: Matrix;
  pivotRow: number;
  /** −a/pivot, for each row under the pivot. */
  multipliers: Vector;
}

export type Elimination = { stages: EliminationStage[]; reduced: Matrix; determinant: number } & (
  | { x: Vector }
  | { x: undefined; singularColumn: number }
);

/** An entry this small beside the terms that were summed to make it is only their rounding error. */
const CANCELLED = 64 * Number.EPSILON;

/**
 * Gaussian elimination with partial pivoting (EGPP). An entry counts as zero by comparison with the numbers that it came
 * from, so the units of a row or a column never make a matrix singular.
 */
export function eliminate(a: Matrix, b: Vector, write: Pencil<EliminationQuantities> = exactHand.write): Elimination {
  const n = a.length;
  const stages: EliminationStage[] = [];
  let rows = a.map((row, i) => [...row, b[i]]);
  const sizes = rows.map((row) => row.map(Math.abs));
  let determinant = 1;

  for (let k = 0; k < n; k++) {
    let largest = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[largest][k])) largest = i;
    const pivotRow = k < n - 1 ? Number(write('pivotRow', String(largest))) : k;
    const pivot = rows[pivotRow][k];
    if (!(Math.abs(pivot) > 0)) return { stages, reduced: rows, determinant: 0, x: undefined, singularColumn: k };
    determinant *= pivotRow === k ? pivot : -pivot;
    if (k === n - 1) break;

    const swapped = rows.with(k, rows[pivotRow]).with(pivotRow, rows[k]);
    [sizes[k], sizes[pivotRow]] = [sizes[pivotRow], sizes[k]];
    const multipliers: Vector = [];
    const after = swapped.map((row, i) => {
      if (i <= k) return row;
      const multiplier = write('multiplier', -row[k] / pivot + 0);
      multipliers.push(multiplier);
      const reduced = row.map((entry, j) => {
        if (j <= k) return 0;
        sizes[i][j] = Math.max(sizes[i][j], Math.abs(multiplier) * sizes[k][j]);
        const value = entry + multiplier * swapped[k][j];
        return Math.abs(value) <= CANCELLED * sizes[i][j] ? 0 : value;
      });
      return write('reducedRow', reduced);
    });
    stages.push({ before: rows, swapped, after, pivotRow, multipliers });
    rows = after;
  }

  const x: Vector = new Array(n).fill(0);
  for (let i = n - 1; i >= 0; i--) x[i] = write('unknown', (rows[i][n] - dot(x, rows[i])) / rows[i][i]);
  return { stages, reduced: rows, determinant, x };
}
