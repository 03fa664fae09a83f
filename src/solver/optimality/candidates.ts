import { roundTo } from '../pencil.ts';
import { norm, subtract, type Vector } from '../vectors.ts';
import { isSmoothAt, isStationary, type Smooth } from './neighbourhood.ts';
import { followNewton, type Location, recognise } from './settle.ts';
import type { Survey } from './stationary.ts';

/** The points to classify. With an `obstacle` at the point given, there are none. */
export interface Candidates extends Survey {
  obstacle?: 'undefined' | 'not-smooth';
}

/** The point that a student means: 0.3333 stands for a stationary point at 1/3, and 0.3 only for itself. */
function pointMeant(f: Smooth, given: Vector): Location {
  let decimals = 0;
  while (decimals < 10 && given.some((xi) => roundTo(xi, decimals) !== xi)) decimals++;
  const near = decimals < 3 || isStationary(f, given) ? undefined : recognise(f, followNewton(f, given));
  return near && norm(subtract(near.x, given), 'inf') < 0.99 * 10 ** -decimals ? near : { x: given, exact: true };
}

export function candidateAt(f: Smooth, at: Vector): Candidates {
  const none = { locations: [], capped: false, continuum: false };
  if (!Number.isFinite(f.value(at))) return { ...none, obstacle: 'undefined' };
  return isSmoothAt(f, at) ? { ...none, locations: [pointMeant(f, at)] } : { ...none, obstacle: 'not-smooth' };
}
