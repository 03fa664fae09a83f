import { expect, test } from 'vitest';
import { effortsOf, pickWeighted, tally, weaknesses } from '../../src/tutor/progress.ts';

const result = (sessionId, command, correct, ...mistakes) => ({ sessionId, command, correct, mistakes });

test('attempts at one problem count as one, with each mistake once', () => {
  const efforts = effortsOf([
    result('1', 'newton', false, 'sign'),
    result('2', 'newton', true),
    result('1', 'newton', false, 'sign'),
    result('1', 'newton', true),
    result('3', 'gauss', false),
  ]);
  expect(tally(efforts)).toEqual({ problems: 3, firstTime: 1, solved: 2 });
  expect(efforts[0]).toMatchObject({ attempts: 3, mistakes: ['sign'] });
});

test('practice favours the weakest method, and still reaches the others', () => {
  const commands = ['strong', 'weak', ...Array.from({ length: 19 }, (_, i) => `untried ${i}`)];
  const results = [1, 2, 3].flatMap((i) => [result(`s${i}`, 'strong', true), result(`w${i}`, 'weak', false)]);
  const weights = weaknesses(commands, effortsOf(results));
  const picks = Array.from({ length: 1000 }, (_, i) => pickWeighted(commands, weights, i / 1000));
  expect(picks.filter((name) => name === 'weak').length).toBeGreaterThan(600);
  expect(new Set(picks).size).toBe(commands.length);
});
