export { type Formula, formula, type Quirk } from './formula.ts';
export type { MathNode } from './tree.ts';
