import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { iterate } from '../../../src/solver/iterate.ts';
import { nelderMead, simplexFrom } from '../../../src/solver/simplex/nelder-mead.ts';

const run = (value, simplex, control = {}, rest = {}) =>
  iterate(nelderMead, {
    f: { value },
    simplex,
    goal: 'min',
    norm: '2',
    control: { iterations: 1, tolerances: {}, ...control },
    ...rest,
  });
const corners = (simplex) => simplex.map(({ x }) => x);

// The vertices have the values 1, 2 and 3. By hand: x̄ = (2, 0), x_r = (4, −4), x_e = (6, −8), x̂_c = (3, −2), x_c = (1, 2).
const [A, B, C] = ['0,0', '4,0', '0,4'];
const triangle = [C, A, B].map((vertex) => vertex.split(',').map(Number));
const [R, E, OUT, IN] = ['4,-4', '6,-8', '3,-2', '1,2'];
const shrunk = { '2,0': 7, '0,2': 0 };

describe('each move, on a function given as a table', () => {
  test.each([
    ['a good reflection', { [R]: 1.5 }, 'reflect', [A, R, B]],
    ['a reflection tied with the best goes after it', { [R]: 1 }, 'reflect', [A, R, B]],
    ['an expansion', { [R]: 0.5, [E]: 0 }, 'expand', [E, A, B]],
    ['an expansion need not beat the reflection', { [R]: 0, [E]: 0.5 }, 'expand', [E, A, B]],
    ['an expansion tied with the best fails', { [R]: 0, [E]: 1 }, 'reflect', [R, A, B]],
    ['a tie with the second worst contracts outside', { [R]: 2, [OUT]: 1.5 }, 'contract-outside', [A, OUT, B]],
    ['a tie with the worst contracts inside', { [R]: 3, [IN]: 0 }, 'contract-inside', [IN, A, B]],
    ['outside the domain is worst of all', { [R]: Number.NaN, [IN]: 1.5 }, 'contract-inside', [A, IN, B]],
    ['beating the reflection is not enough', { [R]: 2.5, [OUT]: 2, ...shrunk }, 'shrink', ['0,2', A, '2,0']],
    ['beating the worst is not enough', { [R]: 4, [IN]: 2.5, ...shrunk }, 'shrink', ['0,2', A, '2,0']],
  ])('%s', (_, values, move, after) => {
    const table = { [A]: 1, [B]: 2, [C]: 3, ...values };
    const [step] = run((x) => table[String(x)], triangle).steps;
    expect(step.move).toBe(move);
    expect(corners(step.after).map(String)).toEqual(after);
  });
});

test('values that tie on paper keep their order', () => {
  // In doubles 0.1 + 0.2 is more than 0.3.
  const simplex = [
    [0.1, 0.2],
    [0.3, 0],
    [1, 1],
  ];
  expect(corners(run(([x, y]) => x + y + 5 * x * y * (x - 0.1), simplex).steps[0].before)).toEqual(simplex);
});

test('coordinates that cancel on paper are 0', () => {
  const [step] = run((x) => x[0] + x[1] - x[2], simplexFrom([0, 0, -1 / 3])).steps;
  expect(step.centroid[2]).toBe(0);
});

test.each([
  ['1', 3 / 8],
  ['2', Math.sqrt(5 / 32)],
  ['inf', 2 / 4],
])('the size is measured in the %s norm', (norm, size) => {
  // The expansion reaches (4, 4), beside (3, 2) and (2, 3).
  const simplex = [
    [3, 2],
    [2, 3],
    [1.75, 1.75],
  ];
  const [step] = run(([x, y]) => x + y, simplex, {}, { norm, goal: 'max' }).steps;
  expect(step.measures[0].value).toBeCloseTo(size, 12);
});

test('`round` rounds every vertex of a shrink', () => {
  const spiked = (x) => (String(x) === '0,0' ? 0 : 1);
  const simplex = [
    [0, 0],
    [0.25, 0],
    [0, 0.35],
  ];
  expect(corners(run(spiked, simplex, { round: 2 }).steps[0].after).flat()).toEqual([0, 0, 0.13, 0, 0, 0.18]);
});

test('each move scales the area as it should, and the best value never rises', () => {
  const factors = { reflect: 1, expand: 2, 'contract-outside': 0.5, 'contract-inside': 0.5, shrink: 0.25 };
  const area = ([p, q, r]) => Math.abs((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
  const whole = fc.integer({ min: -9, max: 9 });
  const property = fc.property(whole, whole, whole, (a, b, c) => {
    const f = ([x, y]) => Math.abs(x - a) + (y - b) ** 2 + Math.sin(c * x * y);
    for (const { before, after, move } of run(f, simplexFrom([c, a]), { iterations: 12 }).steps) {
      expect(area(corners(after))).toBe(factors[move] * area(corners(before)));
      expect(after[0].value).toBeLessThanOrEqual(before[0].value);
      expect(after.map(({ value }) => value)).toEqual(after.map(({ x }) => f(x)).sort((p, q) => p - q));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
