import { type Control, type Measure, relative } from '../stopping.ts';

export interface RealFunction {
  at(x: number): number;
  derivative(x: number, order?: number): number;
}

export interface Equation {
  f: RealFunction;
  control: Control;
}

export type RootBreakdown =
  /** The function has no real value at x, or an infinite one. */
  | { cause: 'undefined' | 'pole'; x: number }
  | { cause: 'flat-tangent' | 'no-tangent' | 'flat-secant'; x: number }
  | { cause: 'no-sign-change'; fa: number; fb: number };

export function unusableValue(x: number, value: number): RootBreakdown | undefined {
  if (Number.isFinite(value)) return undefined;
  return { cause: Number.isNaN(value) ? 'undefined' : 'pole', x };
}

/** The sheet's two tests: the relative step and the residual. */
export function rootMeasures(x: number, next: number, fNext: number): Measure[] {
  return [relative('tol', next - x, next), { tolerance: 'ftol', value: Math.abs(fNext) }];
}
