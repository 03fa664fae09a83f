import type { Vector } from '../vectors.ts';

/** Distances that tie on paper, such as from 0.4 to 0.2 and to 0.6, differ here by a rounding error. */
function isLeftAsNear(left: number, right: number, at: number): boolean {
  return at - left <= right - at + 8 * Number.EPSILON * Math.max(Math.abs(left), Math.abs(right));
}

/**
 * The indices of `count` points of a rising table, in the order in which they are chosen: the two around `at`, then
 * the nearest others, the left one on a tie. A point that `at` falls on needs no partner.
 */
export function nearestNodes(x: Vector, at: number, count: number, { surround = true } = {}): number[] {
  let left = x.findLastIndex((xi) => xi <= at);
  let right = left + 1;
  const chosen: number[] = [];
  const isBetween = left >= 0 && right < x.length && x[left] < at;
  while (chosen.length < Math.min(count, x.length)) {
    const partnerIsDue = surround && isBetween && chosen.length === 1;
    const takeLeft = partnerIsDue
      ? x[chosen[0]] > at
      : right === x.length || (left >= 0 && isLeftAsNear(x[left], x[right], at));
    chosen.push(takeLeft ? left-- : right++);
  }
  return chosen;
}
