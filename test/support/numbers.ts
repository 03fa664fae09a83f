import { expect } from 'vitest';

/** Numbers, or lists of them to any depth, agree to a relative tolerance with a small absolute floor. */
export function expectClose(got, want, tolerance = 1e-9) {
  if (!Array.isArray(want)) {
    expect(Math.abs(got - want), `${got} is not ${want}`).toBeLessThanOrEqual(
      tolerance * Math.max(Math.abs(want), 0.01),
    );
    return;
  }
  expect(got).toHaveLength(want.length);
  for (const [i, item] of want.entries()) expectClose(got[i], item, tolerance);
}
