import { expect, it } from 'vitest';
import { levelSet, spreadLevels } from '../../../src/render/figure/levels.ts';
import { gridOf } from '../pixels.ts';

it("spreads levels from the floor of Rosenbrock's valley to its walls", () => {
  const levels = spreadLevels(gridOf((x, y) => 100 * (y - x * x) ** 2 + (1 - x) ** 2, [-2, 2], [-1, 3], 80, 50).values);
  expect(levels.length).toBeGreaterThanOrEqual(9);
  expect(levels[0]).toBeLessThan(3);
  expect(levels.at(-1)).toBeGreaterThan(500);
  for (const level of levels) expect(Number(level.toPrecision(2))).toBe(level);
});

it('has no levels for a constant or an undefined function', () => {
  expect(spreadLevels([3, 3, 3, 3])).toEqual([]);
  expect(spreadLevels([NaN, Infinity])).toEqual([]);
});

it.each([
  ['the frame', (x, y) => x * x + y * y],
  ['a hole', (x, y) => (x + y > 1.1 ? NaN : x * x + y * y)],
  ['infinite values', (x, y) => (x > 0.5 ? Infinity : x * x + y * y)],
])('follows a circle and not %s', (_, f) => {
  const points = levelSet(gridOf(f, [-3, 3], [-1.5, 1.5]))(4).curves.flat();
  expect(points.length).toBeGreaterThan(20);
  for (const [x, y] of points) expect(Math.hypot(x, y)).toBeCloseTo(2, 2);
});
