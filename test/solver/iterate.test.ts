import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bisection } from '../../src/solver/equations/bracketing.ts';
import { iterate } from '../../src/solver/iterate.ts';
import { roundTo } from '../../src/solver/pencil.ts';

/** x ← g(x), measured by x itself for `tol` and by 10x for `ftol`. */
const run = (g, x0, control) =>
  iterate(
    {
      start: () => x0,
      position: (x) => [x],
      step(_, x, write) {
        const next = write('iterate', g(x));
        const measures = [
          { tolerance: 'tol', value: Math.abs(next) },
          { tolerance: 'ftol', value: Math.abs(10 * next) },
        ];
        return { next, measures };
      },
    },
    { control: { tolerances: {}, ...control } },
  );
const tenth = (x) => x / 10;

test.each([
  ['every tolerance is 1e-6 when nothing is given', {}, 7, 'tolerance'],
  ['a tolerance that is not given is not tested', { tolerances: { tol: 1e-2 } }, 2, 'tolerance'],
  ['all that are given must hold', { tolerances: { tol: 1e-2, ftol: 1e-2 } }, 3, 'tolerance'],
  ['a count alone is done in full', { iterations: 12 }, 12, 'count'],
  ['a count with a tolerance is a limit', { iterations: 2, tolerances: { tol: 1e-9 } }, 2, 'limit'],
])('%s', (_, control, steps, stop) => {
  const { steps: taken, stop: got } = run(tenth, 1, control);
  expect([taken.length, got.kind]).toEqual([steps, stop]);
});

test('a cycle is named with its period, and ends a run only if no count was asked for', () => {
  const rotate = (x) => (x % 3) + 1;
  expect(run(rotate, 1, {}).stop).toEqual({ kind: 'cycle', period: 3 });
  expect(run(rotate, 1, { iterations: 20 })).toMatchObject({
    stop: { kind: 'count' },
    pattern: { kind: 'cycle', period: 3 },
  });
});

test('slow alternating convergence is neither a cycle nor growth', () => {
  expect(run((x) => -0.999 * x, 1, {})).toMatchObject({ stop: { kind: 'limit' }, pattern: undefined });
});

test('an iterate that overflows is left out', () => {
  const { steps, stop } = run((x) => x ** 100, 10, { iterations: 5 });
  expect([steps.map(({ next }) => next), stop.kind]).toEqual([[1e100], 'growing']);
});

test.each([
  [1.005, 2, 1.01],
  [-2.5, 0, -3],
  [2.175, 2, 2.18],
  [-0.00001, 2, 0],
  [1e300, 15, 1e300],
])('%d rounds to %d decimals as on paper', (value, decimals, rounded) => {
  expect(roundTo(value, decimals)).toBe(rounded);
});

test('bisection ends within its tolerance of the root', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-50, 50), between(0.1, 9), between(0.1, 9), between(1e-9, 0.1), (root, left, right, tol) => {
      const f = { at: (x) => Math.atan(x - root), derivative: () => 1 };
      const { last } = iterate(bisection, { f, a: root - left, b: root + right, control: { tolerances: { tol } } });
      expect(Math.abs(last.x - root)).toBeLessThanOrEqual(tol * 1.001);
    }),
    { seed: 1 },
  );
});

test('a half that is left by a cancellation is still a half', () => {
  expect(roundTo(10.0155 - 10, 3)).toBe(0.016);
  expect(roundTo(4 - 4.0155, 3)).toBe(-0.016);
  expect(roundTo(0.01549999, 3)).toBe(0.015);
});
