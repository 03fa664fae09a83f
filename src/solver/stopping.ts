export type Tolerance = 'tol' | 'ftol' | 'gtol';

/** What the student asked of an iterative method. */
export interface Control {
  iterations?: number;
  /** Decimals to which each iterate is rounded before going on. */
  round?: number;
  tolerances: Partial<Record<Tolerance, number>>;
}

/** A size that a stopping test looks at. NaN when there is none yet, which fails the test. */
export interface Measure {
  tolerance: Tolerance;
  value: number;
  /** A relative measure whose denominator was too small to divide by. */
  absolute?: boolean;
}

export interface Test extends Measure {
  limit: number;
  passed: boolean;
}

const DEFAULT_TOLERANCE = 1e-6;
export const DEFAULT_ITERATIONS = 100;
const SMALLEST_DENOMINATOR = 1e-12;

export function relative(tolerance: Tolerance, change: number, size: number): Measure {
  if (Math.abs(size) < SMALLEST_DENOMINATOR) return { tolerance, value: Math.abs(change), absolute: true };
  return { tolerance, value: Math.abs(change / size) };
}

export function hasTolerances(control: Control): boolean {
  return Object.values(control.tolerances).some((limit) => limit !== undefined);
}

/** The limit in force for a tolerance; undefined when it is not tested. */
export function limitOf(control: Control, tolerance: Tolerance): number | undefined {
  if (hasTolerances(control)) return control.tolerances[tolerance];
  return control.iterations === undefined ? DEFAULT_TOLERANCE : undefined;
}

export function applyTests(control: Control, measures: Measure[]): Test[] {
  return measures.flatMap((measure) => {
    const limit = limitOf(control, measure.tolerance);
    // A width that equals its tolerance on paper may exceed it by a rounding error here.
    return limit === undefined ? [] : [{ ...measure, limit, passed: measure.value <= limit * (1 + 1e-12) }];
  });
}

export const allPassed = (tests: Test[]): boolean => tests.length > 0 && tests.every((test) => test.passed);
