import fc from 'fast-check';
import { expect, test } from 'vitest';
import { iterate } from '../../../src/solver/iterate.ts';
import { dsc } from '../../../src/solver/search/dsc.ts';
import { expectClose } from '../../support/numbers.ts';

function solve(at, x0, delta, { tol, iterations, round, ...options } = {}) {
  const control = { iterations, round, tolerances: { tol } };
  return iterate(dsc, { f: { at }, x0, delta, m: 0.5, goal: 'min', control, ...options });
}

const vertices = ({ steps }) => steps.map(({ next }) => next.x);
const square = (centre) => (x) => (x - centre) ** 2;

test('Universidade do Minho, solved exercises: a plateau', () => {
  const run = solve((x) => Math.max((x - 1) ** 2, 1), 4, 0.5, { tol: 0.5 });
  expectClose(vertices(run), [1.1153846153846154, 1.6153846153846154]);
  expect(run.stop.kind).toBe('tolerance');
});

// Worked by hand from x₁ = 0 with δ = 1: the probes are 1, 3, 7… to the right and −1, −3, −7… to the left.
test.each([
  ['right, dropping the right end', square(3.5), 'right', [1, 3, 5], 3.5],
  ['right, dropping the left end', square(4.5), 'right', [3, 5, 7], 4.5],
  ['right, failing at the first doubling', square(0.75), 'right', [0, 1, 2], 0.75],
  ['right, with an interior tie', square(4), 'right', [1, 3, 5], 4],
  ['right, on an equal value', square(0.5), 'right', [0, 1, 2], 0.5],
  ['right, going on past an equal value', square(2), 'right', [1, 3, 5], 2],
  ['right, although the left is lower', (x) => (x < 0 ? x : (x - 1) ** 2), 'right', [0, 1, 2], 1],
  ['left, dropping the left end', square(-3.5), 'left', [-5, -3, -1], -3.5],
  ['left, dropping the right end', square(-4.5), 'left', [-7, -5, -3], -4.5],
  ['left, with an interior tie', square(-4), 'left', [-7, -5, -3], -4],
  ['left, on an equal value', square(-0.5), 'left', [-2, -1, 0], -0.5],
  ['neither way', square(0.25), 'neither', [-1, 0, 1], 0.25],
  ['three equal values', (x) => Math.max(x, 6), 'right', [1, 3, 5], 3],
])('%s', (_, f, direction, three, vertex) => {
  const [step] = solve(f, 0, 1, { iterations: 1 }).steps;
  expect(step.search.direction).toBe(direction);
  expect(step.three.map(({ x }) => x)).toEqual(three);
  expect(step.spacing).toBe(three[1] - three[0]);
  expectClose(step.next.x, vertex);
});

test('values that are equal on paper are equal, whatever their last bits', () => {
  fc.assert(
    fc.property(fc.integer({ min: -40, max: 40 }), (n) => {
      const x0 = n / 10;
      expect(solve(square(x0 + 0.05), x0, 0.1, { iterations: 1 }).steps[0].search.direction).toBe('right');
      const floor = (x) => Math.abs(x - x0 + 0.3) + Math.abs(x - x0 - 1.3);
      expectClose(vertices(solve(floor, x0, 0.1, { iterations: 1 })), [x0 + 0.7]);
    }),
    { seed: 1 },
  );
});

test('Δ meets a tolerance that it equals on paper', () => {
  expect(solve(square(100.7), 100.7, 0.1, { tol: 0.1 }).steps).toHaveLength(1);
});

test('a parabola is solved at once, and its unchanging vertex is no stall', () => {
  const run = solve(square(2), 0, 1);
  expect(new Set(vertices(run))).toEqual(new Set([2]));
  expect(run.stop.kind).toBe('tolerance');
  // 2⁻²⁰ is the first δ under 1e-6.
  expect(run.steps).toHaveLength(21);
});

test('the three points are equally spaced around the lowest, and the last ones enclose the optimum', () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
  fc.assert(
    fc.property(hundredths(-300, 300), hundredths(1, 200), hundredths(10, 90), fc.boolean(), (x0, delta, m, isMax) => {
      const f = (x) => (isMax ? -1 : 1) * (Math.exp(x) - 2 * x);
      const run = solve(f, x0, delta, { m, tol: 0.01, goal: isMax ? 'max' : 'min' });
      for (const { three, spacing, next } of run.steps) {
        const [left, middle, right] = three;
        expectClose([middle.x - left.x, right.x - middle.x], [spacing, spacing]);
        expect(middle.value).toBeLessThanOrEqual(Math.min(left.value, right.value));
        expect(Math.abs(next.x - middle.x)).toBeLessThanOrEqual(0.500001 * spacing);
      }
      expect(Math.abs(run.last.x - Math.LN2)).toBeLessThan(0.01);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([
  ['a slope', (x) => x, {}, 'growing'],
  ['an asymptote', (x) => Math.exp(-x), {}, 'growing'],
  ['an overflow', (x) => -Math.exp(x), {}, 'growing'],
  ['a constant', () => 1, {}, 'growing'],
  ['a needed point outside the domain', Math.sqrt, {}, 'breakdown'],
  ['a δ that doubles cannot hold', square(1 / 3), { iterations: 10_000 }, 'precision'],
  ['rounding that keeps undoing the step', square(1 / 3), { round: 1 }, 'stalled'],
])('%s ends the run', (_, f, options, kind) => {
  expect(solve(f, 1, 1, options).stop.kind).toBe(kind);
});
