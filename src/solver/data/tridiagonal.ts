import type { Vector } from '../vectors.ts';

/** lower·uᵢ₋₁ + diagonal·uᵢ + upper·uᵢ₊₁ = right */
export interface Band {
  lower: number;
  diagonal: number;
  upper: number;
  right: number;
}

export type TridiagonalQuantities = { multiplier: number; pivot: number; reducedRight: number; unknown: number };

/** Elimination in linear time. A spline's rows are diagonally dominant, so partial pivoting would swap none of them. */
export function solveTridiagonal(rows: Band[], write: (name: keyof TridiagonalQuantities, value: number) => number) {
  const reduced = rows.slice(0, 1);
  for (const row of rows.slice(1)) {
    const above = reduced[reduced.length - 1];
    const multiplier = write('multiplier', -row.lower / above.diagonal);
    reduced.push({
      lower: 0,
      diagonal: write('pivot', row.diagonal + multiplier * above.upper),
      upper: row.upper,
      right: write('reducedRight', row.right + multiplier * above.right),
    });
  }
  const unknowns: Vector = new Array(rows.length).fill(0);
  for (let i = rows.length - 1; i >= 0; i--) {
    const { diagonal, upper, right } = reduced[i];
    unknowns[i] = write('unknown', (right - upper * (unknowns[i + 1] ?? 0)) / diagonal);
  }
  return { reduced, unknowns };
}
