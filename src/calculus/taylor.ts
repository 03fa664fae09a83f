/** Taylor-mode automatic differentiation: arithmetic on truncated power series, whose entry k is f⁽ᵏ⁾/k!. */
import { constantValue, isEuler } from './compile.ts';
import { slopes } from './differentiate.ts';
import { realPower, type UnaryName, unaryFunctions } from './functions.ts';
import { isConstant, type MathNode, oncePerNode, shapeOf, variable } from './tree.ts';

type Series = number[];

const flat = (value: number, length: number): Series => Array.from({ length }, (_, k) => (k === 0 ? value : 0));
const constantOf = oncePerNode(constantValue);

function product(u: Series, v: Series): Series {
  // A smooth factor's zero cancels the other's infinite slope, as in x·√x at 0.
  const [uSmooth, vSmooth] = [u.every(Number.isFinite), v.every(Number.isFinite)];
  return u.map((_, k) => {
    let sum = 0;
    for (let j = 0; j <= k; j++) {
      const vanishes = (uSmooth && u[j] === 0 && j < k) || (vSmooth && v[k - j] === 0 && j > 0);
      if (!vanishes) sum += u[j] * v[k - j];
    }
    return sum;
  });
}

function quotient(u: Series, v: Series): Series {
  const w: Series = [];
  for (let k = 0; k < u.length; k++) {
    let sum = u[k];
    for (let j = 1; j <= k; j++) if (v[j] !== 0) sum -= v[j] * w[k - j];
    w.push(sum / v[0]);
  }
  return w;
}

/** Entry k of w, where w′ = slope · u′. It needs the slope only as far as entry k − 1. */
function chained(u: Series, slope: Series, k: number): number {
  let sum = 0;
  for (let j = 1; j <= k; j++) sum += j * u[j] * slope[k - j];
  return sum / k;
}

function exponential(u: Series, value: number): Series {
  const w = [value];
  for (let k = 1; k < u.length; k++) w.push(chained(u, w, k));
  return w;
}

function wholePower(u: Series, exponent: number): Series {
  if (exponent <= 1) return exponent === 1 ? u : flat(1, u.length);
  const half = wholePower(product(u, u), Math.floor(exponent / 2));
  return exponent % 2 === 0 ? half : product(half, u);
}

function constantPower(u: Series, exponent: number): Series {
  if (Number.isSafeInteger(exponent) && exponent >= 0) return wholePower(u, exponent);
  const w = [realPower(exponent)(u[0])];
  if (u[0] === 0) {
    // u^p then behaves like t^(mp), where m is the order of the zero: flat below that order, unbounded above it.
    const leading = u.findIndex((entry) => entry !== 0);
    const order = (leading < 0 ? u.length : leading) * exponent;
    const smooth = u.every(Number.isFinite);
    return u.map((_, k) => {
      if (k === 0) return w[0];
      if (smooth && k < order) return 0;
      return leading === 1 && k - 1 < order ? u[1] * Number.POSITIVE_INFINITY : Number.NaN;
    });
  }
  for (let k = 1; k < u.length; k++) {
    let sum = 0;
    for (let j = 1; j <= k; j++) sum += (exponent * j - (k - j)) * u[j] * w[k - j];
    w.push(sum / (k * u[0]));
  }
  return w;
}

const argument = variable('u');
const slopeTrees: Partial<Record<UnaryName, MathNode>> = {};

/** F(u) from F′(u), one order shorter. `seen` stops sec, tan and their like from recomputing each other. */
function applied(name: UnaryName, u: Series, seen = new Map<UnaryName, Series>()): Series {
  const earlier = seen.get(name);
  if (earlier && earlier.length >= u.length) return earlier.slice(0, u.length);
  const value = unaryFunctions[name](u[0]);
  if (name === 'exp') return exponential(u, value);
  if (name === 'sqrt' || name === 'cbrt') return constantPower(u, name === 'sqrt' ? 1 / 2 : 1 / 3);
  if (u.length === 1) return [value];
  slopeTrees[name] ??= slopes[name](argument);
  const shorter = u.slice(0, -1);
  const slope = expand(slopeTrees[name], shorter.length, () => shorter, seen);
  const w = u.map((_, k) => (k === 0 ? value : chained(u, slope, k)));
  seen.set(name, w);
  return w;
}

function absolute(u: Series): Series {
  // |u| is smooth at a zero of even order; at a corner the two sides are averaged.
  const leading = u.findIndex((entry) => entry !== 0);
  const side = leading % 2 === 0 ? Math.sign(u[leading]) : 0;
  return u.map((entry) => side * entry);
}

function larger(u: Series, v: Series, direction: number): Series {
  const gap = u.map((entry, k) => entry - v[k]);
  if (gap[0] !== 0) return direction * gap[0] > 0 ? u : v;
  return absolute(gap).map((entry, k) => (u[k] + v[k] + direction * entry) / 2);
}

function expand(
  root: MathNode,
  length: number,
  seriesOfVariable: (name: string) => Series,
  seen?: Map<UnaryName, Series>,
): Series {
  const series = oncePerNode((node): Series => {
    const shape = shapeOf(node);
    if (shape.kind === 'variable') return seriesOfVariable(shape.name);
    if (isConstant(node) || shape.kind === 'number' || shape.kind === 'constant') return flat(constantOf(node), length);
    if (shape.kind === 'negate') return series(shape.operand).map((entry) => -entry);
    if (shape.kind === 'call') {
      const u = series(shape.operand);
      return shape.name === 'abs' ? absolute(u) : applied(shape.name, u, shape.operand === argument ? seen : undefined);
    }
    const [u, v] = [series(shape.left), series(shape.right)];
    switch (shape.kind) {
      case 'add':
        return u.map((entry, k) => entry + v[k]);
      case 'subtract':
        return u.map((entry, k) => entry - v[k]);
      case 'multiply':
        return product(u, v);
      case 'divide':
        return quotient(u, v);
      case 'pow':
        if (isConstant(shape.right)) return constantPower(u, v[0]);
        if (isEuler(shape.left)) return applied('exp', v);
        return exponential(product(v, applied('log', u)), u[0] ** v[0]);
      default:
        return larger(u, v, shape.kind === 'max' ? 1 : -1);
    }
  });
  return series(root);
}

/** The derivative of t ↦ f(x + t·direction) at t = 0. */
export function directionalDerivative(
  node: MathNode,
  variables: readonly string[],
  { x, direction, order }: { x: readonly number[]; direction: readonly number[]; order: number },
): number {
  const line = (name: string) => {
    const i = variables.indexOf(name);
    return flat(x[i], order + 1).map((entry, k) => (k === 1 ? direction[i] : entry));
  };
  let derivative = expand(node, order + 1, line)[order];
  for (let k = 2; k <= order; k++) derivative *= k;
  return derivative;
}
