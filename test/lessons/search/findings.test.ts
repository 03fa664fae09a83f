import { expect, test } from 'vitest';
import { expectClose } from '../../support/numbers.ts';
import { asked, job, refusal, report, said } from '../../support/problems.ts';

const CLASS_EXERCISE = '/golden f:(2*x^2+1)-5*cos(10*x) a:-1 b:0 tol:0.001';

test.each([
  [CLASS_EXERCISE, 'converged', /not unimodal.*local minimum/],
  ['/golden f:x^2 a:-1 b:2 goal:max', 'converged', /rise and then fall/],
  ['/golden f:e^x a:0 b:1', 'converged', /one of its ends/],
  ['/golden f:3 a:0 b:1', 'converged', /constant/],
  ['/golden f:tan(x) a:1 b:2 goal:max', 'converged', /a pole, not a maximum/],
  ['/golden f:sqrt(x) a:-1 b:1', 'breakdown', /no finite value at -0\.236068/],
  ['/golden f:x^2-sin(x) a:1 b:0 tol:0.05', 'converged', /after 7 iterations[\s\S]*takes 7 iterations/],
  ['/golden f:x^2-sin(x) a:0 b:1 tol:1e-12', 'converged', /less precisely/],
  ['/golden f:x^2-sin(x) a:0 b:1 tol:0.001 round:2', 'iteration-limit', /rounded iterates no longer change/],
  ['/dsc f:x^3 x0:1 delta:0.5', 'diverged', /to the left, f never rises/],
  ['/dsc f:x^2 x0:1 delta:0.5 goal:max', 'diverged', /to the right, f never falls/],
  ['/dsc f:x-ln(x) x0:3 delta:1', 'breakdown', /parabola needs f at 0/],
  ['/dsc f:ln(x) x0:-1 delta:1', 'breakdown', /cannot start there/],
  ['/dsc f:max(x,6) x0:0 delta:1 iterations:1', 'done', /f is flat there/],
  ['/dsc f:-1/(x-pi)^2 x0:2 delta:0.3 tol:0.01', 'converged', /a pole, not a minimum/],
])('%s is %s, and says why', async (command, status, explanation) => {
  expect((await report(command)).status).toBe(status);
  expect(await said(command)).toMatch(explanation);
});

test('the class exercise answers with the midpoint of its fifteenth interval', async () => {
  const { iterates, result } = await report(CLASS_EXERCISE);
  expect(iterates).toHaveLength(15);
  expectClose(result.x, (-0.6237921249263938 - 0.6230589874905365) / 2);
});

test.each(['/golden f:5-(x-1)^2 a:0 b:3 goal:max', '/dsc f:5-(x-1)^2 x0:0 delta:0.3 goal:max'])(
  '%s reports the student’s own f',
  async (command) => {
    const { result, warnings } = await report(command);
    expectClose([result.x, result.f], [1, 5], 1e-6);
    expect(warnings).toEqual([]);
  },
);

test.each([
  ['/golden f:x a:1 b:1', 'b'],
  ['/golden f:x a:0 b:1 ratio:half', 'ratio'],
  ['/dsc f:x^2 x0:1 delta:0', 'delta'],
  ['/dsc f:x^2 x0:1 delta:1e-20', 'delta'],
  ['/dsc f:x^2 x0:1 delta:1 m:2', 'm'],
])('%s is refused for %s', async (command, option) => {
  expect((await refusal(command)).option).toBe(option);
});

async function working(command, position = 0) {
  const { reply } = await job('step', { ...asked(command), position });
  return reply.illustrations[0].picture.lines.flatMap((line) => line.parts ?? line.text);
}

test('a search to the left is numbered and ordered as on the sheet', async () => {
  expect(await working('/dsc f:(x+3.5)^2 x0:0 delta:1')).toEqual(
    expect.arrayContaining([
      'f(x_{2}) = 20.25 > f(x_{1}) = 12.25',
      'x_{-2} - 4\\delta',
      'x_{-3} < x_{m} < x_{-2} < x_{-1}',
      'We drop x_{−3}.',
      '-3 + 2 \\cdot \\frac{-4}{16}',
    ]),
  );
});

test('a long search is worked from its last probes', async () => {
  const lines = await working('/dsc f:(x-100)^2 x0:0 delta:1');
  expect(lines.join('\n')).toMatch(/The next 5 points are successes/);
  expect(lines).toEqual(expect.arrayContaining(['63 + 64 \\cdot 1', '127 + 128 \\cdot 1']));
});

test('a close comparison gets the decimals that decide it', async () => {
  expect(await working('/golden f:1+x/10^7 a:0 b:3 ratio:thirds')).toContain(
    'f(x_{3}) = 1.0000001 < f(x_{4}) = 1.0000002',
  );
});

test.each([0.5, 0.1])('DSC does the iterations asked for, however small δ gets with m = %s', async (m) => {
  // f′ = 2x − 54/x² is 0 at 3.
  const { status, iterates, result, warnings } = await report(`/dsc f:x^2+54/x x0:1 delta:0.25 m:${m} iterations:100`);
  expect([status, iterates.length, warnings]).toEqual(['done', 100, []]);
  expect(result.x).toBeCloseTo(3, 6);
});
