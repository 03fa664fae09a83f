import fc from 'fast-check';
import { expect, test } from 'vitest';
import { iterate } from '../../../src/solver/iterate.ts';
import { golden } from '../../../src/solver/search/golden.ts';
import { isBottomless, shapeOn } from '../../../src/solver/search/shape.ts';
import { expectClose } from '../../support/numbers.ts';

function intervals(at, a, b, iterations, options = {}) {
  const control = { iterations, tolerances: {} };
  const run = iterate(golden, { f: { at }, a, b, goal: 'min', ratio: 'golden', control, ...options });
  return run.steps.map(({ next }) => [next.a, next.b]);
}

test('FEUP exam of 2014', () => {
  const found = intervals((x) => x + (x - 2) ** 2 / (Math.sin(x) + 4), -1, 1.5, 3);
  expectClose(found.flat(), [-1, 0.545085, -0.40983, 0.545085, -0.045085, 0.545085], 1e-5);
});

test('FEUP exam of 2009', () => {
  const found = intervals((x) => 5 * Math.cos(x) - Math.sin(x), 2, 4, 3);
  expectClose(found.flat(), [2, 3.236068, 2.472136, 3.236068, 2.763932, 3.236068], 1e-6);
});

test('thirds cut at a third and two thirds', () => {
  const found = intervals((x) => (x - 4) ** 2, 0, 27, 3, { ratio: 'thirds' });
  expectClose(found.flat(), [0, 18, 0, 12, 0, 8]);
});

test.each([
  ['min', 1],
  ['max', -1],
])('a tie on paper keeps the right part for %s, whatever the last bits say', (goal, sign) => {
  fc.assert(
    fc.property(fc.integer({ min: -50, max: 50 }), fc.integer({ min: 1, max: 50 }), (centre, radius) => {
      const [a, b] = [(centre - radius) / 10, (centre + radius) / 10];
      expect(intervals((x) => sign * (x - centre / 10) ** 2, a, b, 1, { goal })[0][1]).toBe(b);
    }),
    { seed: 1 },
  );
});

test('every interval holds the optimum of a unimodal function, and shrinks by the ratio', () => {
  const variants = fc.constantFrom(['golden', 0.6180339887498949], ['thirds', 2 / 3]);
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999 }),
      variants,
      fc.constantFrom('min', 'max'),
      (n, [ratio, factor], goal) => {
        const best = n / 100;
        const f = (x) => (goal === 'min' ? 1 : -1) * (Math.exp(x - best) - x);
        for (const [k, [a, b]] of intervals(f, 0, 10, 15, { ratio, goal }).entries()) {
          expect(a <= best && best <= b).toBe(true);
          expectClose(b - a, 10 * factor ** (k + 1));
        }
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test.each([
  ['a valley', (x) => x * x, 'unimodal'],
  ['a valley beside an end', (x) => (x - 1.999) ** 2, 'unimodal'],
  ['a flat floor', (x) => Math.max(x * x, 0.25), 'unimodal'],
  ['a slope', Math.exp, 'monotonic'],
  ['a hill', (x) => -x * x, 'multimodal'],
  ['two valleys', (x) => Math.cos(5 * x), 'multimodal'],
  ['a constant', (x) => Math.sin(x) ** 2 + Math.cos(x) ** 2, 'constant'],
])('the shape of %s', (_, f, shape) => {
  expect(shapeOn(f, -1, 2)).toBe(shape);
});

test.each([
  ['a pole', (x) => -1 / (x - 1) ** 2, true],
  ['a logarithmic pole', (x) => Math.log(Math.abs(x - 1)), true],
  ['a cusp', (x) => Math.sqrt(Math.abs(x - 1)), false],
  ['a smooth minimum', (x) => 1e6 * (x - 1) ** 2, false],
])('whether %s is bottomless', (_, f, expected) => {
  expect(isBottomless(f, 1.003, 0.01)).toBe(expected);
});
