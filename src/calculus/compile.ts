import { realPower, type UnaryName, unaryFunctions } from './functions.ts';
import {
  constants,
  type Extremum,
  isConstant,
  literalOf,
  type MathNode,
  type Operator,
  oncePerNode,
  shapeOf,
} from './tree.ts';

export type Evaluator = (x: readonly number[]) => number;

/** What a function call means; a replayed mistake gives some calls another meaning. */
export type Calculator = (name: UnaryName, node: MathNode) => (u: number) => number;

/** Sees each power and function value inside a formula, as a person would write it down, and may change it. */
export type TermNote = (value: number, term: MathNode) => number;

type Step = (slots: Float64Array) => void;

/** Turns a tree into a straight run of closures over one array of slots, so that evaluating allocates nothing. */
export function compile(
  root: MathNode,
  variables: readonly string[],
  calculator: Calculator = (name) => unaryFunctions[name],
  note?: TermNote,
): Evaluator {
  const initial = variables.map(() => Number.NaN);
  const constantSteps: Step[] = [];
  const steps: Step[] = [];
  const reserve = (value: number) => initial.push(value) - 1;

  const slotOf = oncePerNode((node): number => {
    const shape = shapeOf(node);
    if (shape.kind === 'number') return reserve(shape.value);
    if (shape.kind === 'constant') return reserve(constants[shape.name]);
    if (shape.kind === 'variable') {
      if (!variables.includes(shape.name)) throw new RangeError(`${shape.name} is not among the variables`);
      return variables.indexOf(shape.name);
    }
    const a = slotOf('operand' in shape ? shape.operand : shape.left);
    const out = reserve(Number.NaN);
    let step: Step;
    if (shape.kind === 'negate') step = unaryStep((u) => -u, a, out);
    else if (shape.kind === 'call') step = unaryStep(calculator(shape.name, node), a, out);
    else if (shape.kind === 'pow' && isConstant(shape.right)) {
      const exponent = literalOf(shape.right) ?? compile(shape.right, [], calculator)([]);
      step = unaryStep(realPower(exponent), a, out);
    } else if (shape.kind === 'pow' && isEuler(shape.left)) step = unaryStep(Math.exp, slotOf(shape.right), out);
    else step = binarySteps[shape.kind](a, slotOf(shape.right), out);
    (isConstant(node) ? constantSteps : steps).push(step);
    if (note && !isConstant(node) && (shape.kind === 'call' || shape.kind === 'pow')) {
      steps.push(unaryStep((value) => note(value, node), out, out));
    }
    return out;
  });

  const result = slotOf(root);
  const slots = Float64Array.from(initial);
  for (const step of constantSteps) step(slots);
  return (x) => {
    for (let i = 0; i < variables.length; i++) slots[i] = x[i];
    for (let i = 0; i < steps.length; i++) steps[i](slots);
    return slots[result];
  };
}

export const constantValue = (node: MathNode): number => literalOf(node) ?? compile(node, [])([]);

export function isEuler(node: MathNode): boolean {
  const shape = shapeOf(node);
  return shape.kind === 'constant' && shape.name === 'e';
}

function unaryStep(apply: (u: number) => number, a: number, out: number): Step {
  return (s) => {
    s[out] = apply(s[a]);
  };
}

// One closure per operator, not one that takes the operator, so that each is optimised on its own.
const binarySteps: Record<Operator | Extremum, (a: number, b: number, out: number) => Step> = {
  add: (a, b, out) => (s) => {
    s[out] = s[a] + s[b];
  },
  subtract: (a, b, out) => (s) => {
    s[out] = s[a] - s[b];
  },
  multiply: (a, b, out) => (s) => {
    s[out] = s[a] * s[b];
  },
  divide: (a, b, out) => (s) => {
    s[out] = s[a] / s[b];
  },
  pow: (a, b, out) => (s) => {
    s[out] = Number.isNaN(s[a]) ? Number.NaN : s[a] ** s[b];
  },
  max: (a, b, out) => (s) => {
    s[out] = Math.max(s[a], s[b]);
  },
  min: (a, b, out) => (s) => {
    s[out] = Math.min(s[a], s[b]);
  },
};
