import { type Echelon, type EliminationQuantities, echelon, remainder } from '../elimination.ts';
import { exactHand, type Pencil } from '../pencil.ts';
import type { Vector } from '../vectors.ts';
import type { LinearSystem } from './matrices.ts';

/** `remainder` is a row's right-hand side once the unknowns already found have been taken across. */
export type GaussQuantities = EliminationQuantities & { remainder: number };

type Outcome =
  | { kind: 'unique'; x: Vector }
  /** This row of the reduced system reads 0 = c, with c ≠ 0. */
  | { kind: 'none'; row: number }
  /** Every solution is the particular one plus some multiple of each direction. */
  | { kind: 'many'; particular: Vector; directions: Vector[] }
  | { kind: 'overflow' };

export type Gauss = Echelon & { problem: LinearSystem; outcome: Outcome };

/** Fills in the unknowns that have a pivot, from the last up. `free` holds the others, and 0 for these. */
function backSubstitute(
  { reduced, pivotColumns }: Echelon,
  free: Vector,
  write: Pencil<GaussQuantities> = exactHand.write,
): Vector {
  const x = [...free];
  for (let i = pivotColumns.length - 1; i >= 0; i--) {
    const column = pivotColumns[i];
    x[column] = write('unknown', write('remainder', remainder(reduced[i], x)) / reduced[i][column] + 0);
  }
  return x;
}

function outcomeOf(form: Echelon, write: Pencil<GaussQuantities>): Outcome {
  const { reduced, pivotColumns } = form;
  const n = reduced.length;
  const zeros = reduced.map(() => 0);
  if (!reduced.flat().every(Number.isFinite)) return { kind: 'overflow' };
  if (pivotColumns.length === n) {
    const x = backSubstitute(form, zeros, write);
    return x.every(Number.isFinite) ? { kind: 'unique', x } : { kind: 'overflow' };
  }
  const row = reduced.findIndex((entries, i) => i >= pivotColumns.length && entries[n] !== 0);
  if (row >= 0) return { kind: 'none', row };
  const homogeneous = { ...form, reduced: reduced.map((entries) => entries.with(n, 0)) };
  const directions = zeros.flatMap((_, j) =>
    pivotColumns.includes(j) ? [] : [backSubstitute(homogeneous, zeros.with(j, 1))],
  );
  return { kind: 'many', particular: backSubstitute(form, zeros), directions };
}

export function gauss(problem: LinearSystem, write: Pencil<GaussQuantities> = exactHand.write): Gauss {
  const form = echelon(problem.a, problem.b, write);
  return { ...form, problem, outcome: outcomeOf(form, write) };
}
