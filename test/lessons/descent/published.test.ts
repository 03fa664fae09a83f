import { describe, expect, test } from 'vitest';
import { expectClose } from '../../support/numbers.ts';
import { report } from '../../support/problems.ts';

const MINHO = 'Universidade do Minho, solved exercises';
const FEUP = 'FEUP, exams and course book';
const NOTES = 'the course notes';
const BOWL = 'f:y^2-2*x*y-6*y+2*x^2+12 x0:[1; 1]';

// biome-ignore format: one case to a line
test.each([
  [MINHO, '/safeguarded-newton f:-sin(x1-1)-x2^4 x0:[1; 1] goal:max mu:1e-6 iterations:2 tol:1', 'iteration-limit', [[0.5, -1], [-1.3304877217, -2 / 3]]],
  [MINHO, '/safeguarded-newton f:0.001*x1^2+0.0015*x2^2-10*x1-18*x2+4000 x0:[20; 30] eta:1e-5 tol:0.001', 'converged', [[5000, 6000]]],
  [MINHO, '/quasi-newton f:x1*x2/(1+x1*x2)-0.04*x1-0.06*x2 x0:[2; 1] goal:max tol:0.1', 'converged', [[2.0711111111, 1.1622222222], [2.3122609442, 1.6378394297]]],
  [MINHO, '/quasi-newton f:10^4*x1/((x1+20)^2+x2^2) x0:[10; 5] goal:max update:dfp tol:0.5', 'converged', [[13.7983929876, 3.8312636961], [16.9672352628, 2.3544855928], [19.0402274379, 1.1795265106]]],
  [FEUP, '/gradient f:-1.1*x*y+12*y+7*x^2-8*x x0:[3; 1] rule:fixed h:0.1 iterations:1', 'done', [[-0.29, 0.13]]],
  [`${NOTES}, with the factor 2`, '/gradient f:(-53*x2-40*x3+x2^2+0.6*x2*x3+1.4*x3^2)/110^2 x0:[0; 0] rule:optimal iterations:1', 'done', [[18.4841797184, 13.9503243158]]],
  ['by hand', `/gradient ${BOWL} rule:adaptive iterations:3`, 'done', [[0, 4], [2, 3.5], [1.5, 5]]],
  ['by hand', `/gradient ${BOWL} rule:exact iterations:1`, 'done', [[7 / 17, 47 / 17]]],
  ['by hand', `/gradient ${BOWL} rule:exact iterations:1 round:2`, 'done', [[0.41, 2.76]]],
  ['by hand', '/gradient f:x^2+2y^2 x0:[1; 1]', 'converged', [[0, -1], [0, 0]]],
  ['by hand', '/gradient f:x^2+2y^2 x0:[1; 2] vars:y,x rule:fixed h:0.1 iterations:1', 'done', [[0.6, 1.6]]],
  ['by hand', '/quasi-newton f:x^2+2y^2 x0:[1; 1] iterations:2', 'done', [[0, -1], [-44 / 81, 11 / 81]]],
  ['by hand', '/quasi-newton f:x^2+2y^2 x0:[1; 1] iterations:2 update:dfp', 'done', [[0, -1], [-76 / 153, 19 / 153]]],
])('%s: %s', async (_, command, status, iterates) => {
  const got = await report(command);
  expectClose(got.iterates, iterates);
  expect(got.status).toBe(status);
  expect(got.result.x).toEqual(got.iterates.at(-1));
});

test.each([
  ['d:[3; 1] rule:exact', -5, 5 / 11, [26 / 11, 5 / 11]],
  ['d:[3; 1] mu:0.25 shrink:0.8', -5, 0.64, [2.92, 0.64]],
  ['rule:exact', -5, 5 / 9, [14 / 9, 10 / 9]],
])('the line search of the course notes, with %s', async (options, ...want) => {
  const { status, result } = await report(`/line-search f:(x1-2)^2/2+(x2-1)^2 x0:[1; 0] ${options}`);
  expect(status).toBe('done');
  expectClose([result.slope, result.t, result.x], want);
});

test('a maximum is reported as the value of f itself', async () => {
  const { result } = await report('/quasi-newton f:5-(x-1)^2-2y^2 x0:[0; 1] goal:max tol:1e-10');
  expectClose([result.x, result.f], [[1, 0], 5], 1e-7);
});

describe('the stopping criteria, on x ← x/2 from (8, 8) with f = 1 + ‖x‖²', () => {
  // After k iterations each coordinate of x and of Δx is 8/2ᵏ in size, and each of ∇f is twice that.
  test.each([
    ['tol:1', 5],
    ['tol:1 norm:inf', 4],
    ['tol:0.8 norm:1', 6],
    ['tol:1 stop:step', 4],
    ['tol:1 stop:full', 5],
    ['tol:1 ftol:0.1', 6],
    ['tol:1 gtol:0.1', 8],
    ['ftol:2.9', 2],
  ])('%s takes %i iterations', async (options, count) => {
    const { status, iterates } = await report(`/gradient f:1+x^2+y^2 x0:[8; 8] rule:fixed h:0.25 ${options}`);
    expect([status, iterates.length]).toEqual(['converged', count]);
  });
});

const squares = (term) => Array.from({ length: 10 }, (_, i) => `(${term(i + 1)})^2`).join('+');

// biome-ignore format: one case to a line
describe.each([
  ['Rosenbrock', '100(x2-x1^2)^2+(1-x1)^2', '-1.2; 1', [1, 1]],
  ['Freudenstein and Roth, to its local minimum', '(-13+x1+((5-x2)*x2-2)*x2)^2+(-29+x1+((x2+1)*x2-14)*x2)^2', '0.5; -2', [11.41, -0.8968], 1e-3],
  ['Powell, badly scaled', '(10^4*x1*x2-1)^2+(exp(-x1)+exp(-x2)-1.0001)^2', '0; 1', [1.098e-5, 9.106], 1e-3],
  ['Brown, badly scaled', '(x1-10^6)^2+(x2-2*10^-6)^2+(x1*x2-2)^2', '1; 1', [1e6, 2e-6]],
  ['Beale', '(1.5-x1*(1-x2))^2+(2.25-x1*(1-x2^2))^2+(2.625-x1*(1-x2^3))^2', '1; 1', [3, 0.5]],
  ['helical valley', '100(x3-10(atan(x2/x1)/(2pi)+(1-x1/abs(x1))/4))^2+100(sqrt(x1^2+x2^2)-1)^2+x3^2', '-1; 0; 0', [1, 0, 0]],
  ['Box', squares((i) => `exp(-${i / 10}*x1)-exp(-${i / 10}*x2)-x3*(exp(-${i / 10})-exp(-${i}))`), '0; 10; 20', [1, 10, 1]],
  ['Powell, singular', '(x1+10x2)^2+5(x3-x4)^2+(x2-2x3)^4+10(x1-x4)^4', '3; -1; 0; 1', [0, 0, 0, 0], 0.5],
  ['Wood', '100(x2-x1^2)^2+(1-x1)^2+90(x4-x3^2)^2+(1-x3)^2+10(x2+x4-2)^2+(x2-x4)^2/10', '-3; -1; -3; -1', [1, 1, 1, 1]],
])('Moré, Garbow and Hillstrom: %s', (_, f, x0, minimiser, tolerance = 1e-4) => {
  test.each(['quasi-newton', 'quasi-newton update:dfp', 'safeguarded-newton eta-test:relative'])('/%s', async (method) => {
    const { status, result, warnings } = await report(`/${method} f:${f} x0:[${x0}] tol:1e-6 iterations:3000`);
    expect([status, warnings]).toEqual(['converged', []]);
    expectClose(result.x, minimiser, tolerance);
  });
});
