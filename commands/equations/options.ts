import { InputError } from '../../src/declare/input-error.ts';
import { functionOfOne, number } from '../../src/declare/kinds.ts';
import { tolerance } from '../../src/declare/shared-options.ts';

export const f = functionOfOne((t) => t.equations.options.f, 'difference');
export const x0 = number((t) => t.equations.options.x0);
export const a = number((t) => t.equations.options.a);
export const b = number((t) => t.equations.options.b);
export const tol = tolerance((t) => t.equations.options.tol);
export const ftol = tolerance((t) => t.equations.options.ftol);

/** The ends in rising order, whichever way they were given. */
export function intervalOf(ends: { a: number; b: number }): { a: number; b: number } {
  if (ends.a === ends.b) throw new InputError('b', (t) => t.common.errors.emptyInterval);
  return { a: Math.min(ends.a, ends.b), b: Math.max(ends.a, ends.b) };
}
