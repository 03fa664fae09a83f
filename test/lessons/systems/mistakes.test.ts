import { expect, test } from 'vitest';
import { check, said } from '../../support/problems.ts';

// The pivot row is (4 1 | 9), the multiplier −0.5, the new row (0 2.5 | 7.5), and x = (1.5, 3).
const gauss = '/gauss a:[2 3; 4 1] b:[12; 9]';
// From (1, 1), Jacobi gives (2.8, 2.5) and Gauss-Seidel (2.8, 3.4).
const linear = 'a:[5 2; -2 4] b:[16; 8] x0:[1; 1]';
// f = (1, 1), J = [4 2; 1 2] and Δ = (0, −0.5). At (2, 0.5), f = (0.25, 0).
const newton = '/newton-system f:x^2+y^2-4; xy-1 x0:[2; 1]';

test.each([
  ['multiplier-sign', 2, `${gauss} work:1.0714; 4.7143`],
  ['right-side-unchanged', 2, `${gauss} work:1.0500; 4.8000`],
  ['right-side-not-swapped', 2, `${gauss} work:2.7000; 1.2000`],
  ['term-sign', 1, `${gauss} work:3.0000; 3.0000`],
  ['not-divided', 1, `${gauss} work:6.0000; 3.0000`],
  ['inverted-multiplier', 2, `${gauss} work:3.7500; -6.0000`],
  ['seidel-for-jacobi', 1, `/jacobi ${linear} work:2.800 3.400`],
  ['term-sign', 1, `/jacobi ${linear} work:3.600 1.500`],
  ['not-divided', 1, `/jacobi ${linear} work:2.800 10.000`],
  ['zero-start', 1, `/jacobi ${linear} work:3.200 2.000`],
  ['jacobi-for-seidel', 2, `/gauss-seidel ${linear} work:2.800 3.400; 1.840 3.400`],
  ['sign', 1, `${newton} work:2.0000 1.5000`],
  ['stale-derivative', 2, `${newton} work:2.0000 0.5000; 1.9167 0.5417`],
  ['transposed-jacobian', 1, `${newton} work:1.8333 0.6667`],
  ['step-for-iterate', 1, `${newton} work:0.0000 -0.5000`],
  ['multiplier-sign', 2, `${newton} work:2.0000 0.5000; 1.9412 0.4853`],
  ['degrees', 1, '/newton-system f:sin(x)-y; x+y-2 x0:[1; 1] work:1.4914 0.5086'],
  ['log-base', 1, '/newton-system f:ln(x)-y; x+y-3 x0:[2; 1] work:2.4660 0.5340'],
  ['no-chain-rule', 1, '/newton-system f:e^(2x)-y; x+y-3 x0:[0; 2] work:1.0000 2.0000'],
])('%s is found in row %i of %s', async (mistake, firstWrong, command) => {
  expect(await check(command)).toMatchObject({ verdict: 'wrong', firstWrong, mistake });
});

test('the Jacobi mistake is named with the value and the unknown at fault', async () => {
  const command = '/gauss-seidel a:[7 2 0; 4 10 1; 5 -2 8] b:[24; 27; 27] work:3.42857 2.70000 3.37500';
  expect(await said(command)).toContain(
    'Row 1, second value: you used the old x₁. That is Jacobi; Gauss-Seidel uses each new value at once.',
  );
  expect(await said(command, { language: 'pt' })).toContain('usaste o valor antigo de x₁. Isso é Jacobi');
});

test('old values in the last equation alone are still Jacobi’s', async () => {
  expect(await said('/gauss-seidel a:[7 2 0; 4 10 1; 5 -2 8] b:[24; 27; 27] work:3.42857 1.32857 3.37500')).toContain(
    'third value: you used the old x₁ and x₂.',
  );
});

test('an unknown that follows from a wrong one below it is carried', async () => {
  expect((await check(`${gauss} work:1.6250; 2.5000`)).rows).toEqual(['carried', 'wrong']);
});

test('a solution that this start does not lead to is recognised', async () => {
  expect((await check(`${newton} answer:0.5176 1.9319`)).mistake).toBe('other-root');
});
