import { expect, test } from 'vitest';
import { asked, check, job, refusal, report, said } from '../../support/problems.ts';

test.each([
  ['/newton f:x^2-2 x0:0', 'breakdown', /tangent is flat/],
  ['/newton f:ln(x) x0:3', 'breakdown', /no real value at -0\.295837/],
  ['/newton f:1/x-1 x0:2', 'breakdown', /infinite at 0/],
  ['/newton f:sqrt(x)-1 x0:0', 'breakdown', /no finite derivative/],
  ['/newton f:x^3-2x+2 x0:0', 'diverged', /same 2 points/],
  ['/newton f:atan(x) x0:1.5', 'diverged', /diverging/],
  ['/newton f:cbrt(x) x0:1', 'diverged', /diverging/],
  ['/newton f:x^2+1 x0:0.3', 'iteration-limit', /after 100 iterations/],
  ['/newton f:x^2-2 x0:1 round:2', 'iteration-limit', /rounded iterates no longer change/],
  ['/newton f:x^3-x^2 x0:0', 'converged', /already a solution/],
  ['/newton f:e^(-x) x0:0 ftol:1e-6', 'converged', /far from a solution/],
  ['/newton f:ln(x) x0:3 iterations:1', 'done', /no finite value at/],
  ['/newton f:(x-1)^3 x0:2', 'converged', /multiplicity 3/],
  ['/newton f:x^2-2 x0:1', 'converged', /2 observed, 2 in theory.*0\.354/],
  ['/newton f:x+x^2 x0:0.1', 'converged', /absolute difference/],
  ['/secant f:x^2-2 x0:-1 x1:1', 'breakdown', /secant never meets/],
  ['/secant f:x^2-2 x0:1 x1:2 iterations:30', 'converged', /as far as the arithmetic allows/],
  ['/secant f:x^4-x^2+1 x0:0.001 x1:0.0011 tol:0.001', 'converged', /far from a solution/],
  ['/bisection f:x^2+1 a:0 b:1', 'breakdown', /same sign/],
  ['/bisection f:tan(x) a:1 b:2', 'converged', /pole, not a root/],
  ['/bisection f:1/x a:-1 b:1', 'breakdown', /infinite at 0/],
  ['/bisection f:|x-1|/(x-1) a:0 b:2.5', 'converged', /not a root/],
  ['/bisection f:x^2-1 a:1 b:3', 'converged', /already a solution/],
  ['/bisection f:x^2-2 a:2 b:1 tol:0.001', 'converged', /after 10 iterations[\s\S]*= 10 iterations/],
  ['/false-position f:x^10-1 a:0 b:3 tol:0.3', 'converged', /far from a solution/],
  ['/fixed-point g:x^2 x0:2', 'diverged', /does not contract/],
  ['/fixed-point g:e^x x0:1', 'diverged', /diverging/],
  ['/fixed-point g:2/x x0:1', 'diverged', /same 2 points/],
  ['/fixed-point g:x=cos(x) x0:1', 'converged', /= 0\.674 < 1/],
])('%s is %s, and says why', async (command, status, explanation) => {
  expect((await report(command)).status).toBe(status);
  expect(await said(command)).toMatch(explanation);
});

test('false position does not test the step until it has two iterates', async () => {
  expect((await report('/false-position f:x^2-2 a:1 b:2 tol:10')).iterates).toHaveLength(2);
  expect((await report('/false-position f:x^2-2 a:1 b:2 ftol:10')).iterates).toHaveLength(1);
});

test('a tiny coefficient survives differentiation', async () => {
  const { result } = await report('/newton f:1e-16*(exp(x/0.025)-1)-0.001 x0:0.75');
  expect(result.x).toBeCloseTo(0.025 * Math.log(1e13 + 1), 9);
});

test.each([
  ['/secant f:x x0:1 x1:1', 'x1'],
  ['/bisection f:x a:1 b:1', 'b'],
  ['/newton f:x+y x0:1', 'f'],
  ['/newton f:x x0:1 tol:0', 'tol'],
])('%s is refused for %s', async (command, option) => {
  expect((await refusal(command)).option).toBe(option);
});

test('a step shows the formula with its numbers, from x₁ where the course counts so', async () => {
  const { reply } = await job('step', { ...asked('/newton f:x^2-2 x0:1', { firstIndex: 1 }), position: 1 });
  const formulas = reply.illustrations[0].picture.lines.flatMap((line) => line.parts ?? []);
  expect(formulas).toEqual(expect.arrayContaining(['x_{3}', '1.5 - \\frac{0.25}{3}', '1.416667']));
  expect(reply.illustrations[1].picture.rows).toHaveLength(3);
});

test('comparing counts iterations and distinct evaluations', async () => {
  const { reply } = await job('compare', asked('/bisection f:x^2-2 a:1 b:2 iterations:3'));
  const rows = reply.illustrations[0].picture.rows.map(({ cells }) => cells.slice(0, 3).map(({ lines }) => lines[0]));
  // Newton needs f at 4 points and f′ at 3; the others need f at 2 starts and 3 iterates.
  expect(rows).toEqual([
    ['Newton', '3', '7'],
    ['Secant', '3', '5'],
    ['Bisection', '3', '5'],
    ['False position', '3', '5'],
  ]);
});

test('a start beside a pole passes the test on the step, and is doubted', async () => {
  const { status, warnings } = await report('/newton f:tan(x) x0:1.5707963 tol:1e-6');
  expect(status).toBe('converged');
  expect(warnings).toEqual([expect.stringContaining('far from a solution')]);
});

test('iterates that run off at a steady pace are named', async () => {
  // Here x ← x + x/(x − 1), a step of just over 1 each time.
  const { status, warnings } = await report('/newton f:x*exp(-x) x0:2');
  expect(status).toBe('iteration-limit');
  expect(warnings).toEqual([expect.stringContaining('keep moving away')]);
  expect((await report('/newton f:exp(x)-2 x0:200')).warnings).toEqual([]);
});

// The chord of x² − 2 over [1, 2] crosses at 1 + 1/3 = 2 − 2/3.
test.each(['0.66667', '2.66667'])('a chord whose correction is added to an end gives %s', async (row) => {
  expect((await check(`/false-position f:x^2-2 a:1 b:2 work:${row}`)).mistake).toBe('sign');
});
