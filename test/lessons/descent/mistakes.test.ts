import { expect, test } from 'vitest';
import { check, said } from '../../support/problems.ts';

// φ(t) = 5.5t² − 5t + 1.5.
const SEARCH = '/line-search f:(x1-2)^2/2+(x2-1)^2 x0:[1; 0] d:[3; 1]';
const FIXED = '/gradient f:x^2+2y^2 x0:[1; 1] rule:fixed h:0.1';
// The first step reaches (0, −1), with s = (−1, −2) and y = (−2, −8).
const BFGS = '/quasi-newton f:x^2+2y^2 x0:[1; 1] work:0.0000 -1.0000;';
const QUARTIC = '/quasi-newton f:2x^2+x*y+3y^2+x^4/4 x0:[1.1; 0.7] work:-0.507750 -0.625000; -0.608226 0.530956;';
const WELL = '/safeguarded-newton f:x^4-2x^2 x0:0.3';

test.each([
  ['no-line-search', 1, `${SEARCH} mu:0.25 shrink:0.8 answer:1.000`],
  ['wrong-shrink', 2, `${SEARCH} mu:0.25 shrink:0.8 work:1; 0.500`],
  ['bound-without-step', 4, `${SEARCH} mu:0.25 shrink:0.8 work:1; 0.8; 0.64; 0.512`],
  ['sign', 1, `${SEARCH} mu:0.05 shrink:0.9 answer:0.900`],
  ['vertex-without-two', 1, `${SEARCH} rule:exact work:0.9091`],
  ['gradient-for-direction', 1, `${SEARCH} rule:exact work:0.5556`],
  ['normalised-direction', 1, `${SEARCH} rule:exact work:1.4374`],

  ['sign', 1, `${FIXED} work:1.2000 1.4000`],
  ['stale-derivative', 2, `${FIXED} work:0.8000 0.6000; 0.6000 0.2000`],
  ['normalised-direction', 1, `${FIXED} work:0.9553 0.9106`],
  ['wrong-goal', 1, '/gradient f:-x^2-2y^2 x0:[1; 1] goal:max rule:fixed h:0.1 work:1.2000 1.4000'],
  ['no-line-search', 1, '/gradient f:x^2+2y^2 x0:[1; 1] work:-1.0000 -3.0000'],
  ['step-not-reset', 2, '/gradient f:x^4 x0:1.1 work:-0.2310; -0.2187'],
  ['step-not-doubled', 2, '/gradient f:x^2 x0:1 rule:adaptive h:0.1 work:0.8000; 0.6400'],
  ['cross-term', 1, '/gradient f:x^2+x*y+y^2 x0:[1; 0] rule:optimal work:0.1667 -0.4167'],
  ['vertex-without-two', 1, '/gradient f:x^2+x*y+y^2 x0:[1; 0] rule:exact work:-0.4286 -0.7143'],
  ['degrees', 1, '/gradient f:x^2+sin(x) x0:1 rule:fixed h:0.5 work:-0.4999'],
  ['no-chain-rule', 1, '/gradient f:sin(2x) x0:1 rule:fixed h:0.5 work:1.2081'],
  ['log-base', 1, '/gradient f:x*ln(x) x0:2 rule:fixed h:0.5 work:1.3495'],

  ['stale-derivative', 2, '/safeguarded-newton f:x^4 x0:1 work:0.6667; 0.5679'],
  ['no-safeguard', 1, `${WELL} work:-0.0740`],
  ['wrong-safeguard', 1, `${WELL} work:0.8460`],
  ['no-mixed-derivative', 1, '/safeguarded-newton f:x^2+x*y+y^2 x0:[1; 0] work:0.0000 -0.5000'],

  ['other-update', 2, `${BFGS} -0.4967 0.1242`],
  ['stale-derivative', 2, `${BFGS} 0.0000 0.0000`],
  ['direction-for-step', 2, `${BFGS} -0.0494 0.0123`],
  ['update-from-identity', 3, `${QUARTIC} 0.629476 0.177873`],
  ['reversed-difference', 3, `${QUARTIC} -0.287082 0.616741`],
])('%s in row %i: %s', async (mistake, firstWrong, command) => {
  expect(await check(command)).toMatchObject({ verdict: 'wrong', firstWrong, mistake });
});

test.each([
  `${SEARCH} mu:0.25 shrink:0.8 work:1; 0.8; 0.64`,
  `${SEARCH} rule:exact work:5/11`,
  `${BFGS} -0.5432 0.1358`,
  `${QUARTIC} 0.758252 -0.068143`,
  `${WELL} work:0.6740`,
])('%s is correct', async (command) => {
  expect((await check(command)).verdict).toBe('correct');
});

test('a wrong sign and a wrong goal that give the same point are both mentioned', async () => {
  expect(await said(`${FIXED} work:1.2000 1.4000`)).toMatch(/wrong sign.*Minimum and maximum mixed up/is);
});

test('the other well is recognised as another solution', async () => {
  expect((await check(`${WELL} answer:-1.0000`)).mistake).toBe('other-root');
});
