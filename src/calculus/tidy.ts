/**
 * Arithmetic on trees that writes its result as a student would: numbers multiplied out, like terms and like factors
 * collected, no `1·` or `+ 0`. Nothing is expanded and no small number is taken for zero.
 */
import { opposite, type Ratio, ratioProduct, ratioSum, reciprocal, whole } from './ratio.ts';
import {
  childrenOf,
  isConstant,
  literalOf,
  type MathNode,
  negate,
  number,
  operation,
  shapeOf,
  sizeOf,
} from './tree.ts';

interface Factor {
  base: MathNode;
  exponent: Ratio;
}

interface Term {
  coefficient: Ratio;
  factors: Factor[];
}

/** Larger subtrees are shared whole instead of being taken apart, which keeps derivatives linear in size. */
const largestTidied = 80;

/** Numbers beyond this are left as factors, since their products could overflow or vanish. */
const isModerate = (value: number) => value === 0 || (Math.abs(value) > 1e-60 && Math.abs(value) < 1e60);

function same(a: MathNode, b: MathNode): boolean {
  if (a === b) return true;
  if (sizeOf(a) !== sizeOf(b) || sizeOf(a) > largestTidied) return false;
  const [first, second] = [shapeOf(a), shapeOf(b)];
  if (first.kind !== second.kind) return false;
  if ('value' in first && 'value' in second) return first.value === second.value;
  if ('name' in first && 'name' in second && first.name !== second.name) return false;
  const others = childrenOf(second);
  return childrenOf(first).every((child, i) => same(child, others[i]));
}

const single = (base: MathNode, exponent = whole(1)): Term => ({
  coefficient: whole(1),
  factors: [{ base, exponent }],
});
const negated = (term: Term): Term => ({ ...term, coefficient: opposite(term.coefficient) });

function merged(a: Term, b: Term): Term {
  const coefficient = ratioProduct(a.coefficient, b.coefficient);
  if (!isModerate(coefficient.top) || !isModerate(coefficient.bottom)) {
    return { ...a, factors: [...a.factors, { base: written(b), exponent: whole(1) }] };
  }
  const factors = [...a.factors];
  for (const { base, exponent } of b.factors) {
    const like = factors.findIndex((factor) => same(factor.base, base));
    if (like < 0) factors.push({ base, exponent });
    else factors[like] = { base, exponent: ratioSum(factors[like].exponent, exponent) };
  }
  return { coefficient, factors: factors.filter(({ exponent }) => exponent.top !== 0) };
}

function inverted(node: MathNode): Term {
  const { coefficient, factors } = termOf(node);
  if (coefficient.top === 0) return single(node, whole(-1));
  return {
    coefficient: reciprocal(coefficient),
    factors: factors.map(({ base, exponent }) => ({ base, exponent: opposite(exponent) })),
  };
}

function raised(base: MathNode, exponentNode: MathNode): Term | undefined {
  const { coefficient: exponent, factors: rest } = termOf(exponentNode);
  if (rest.length > 0) return undefined;
  if (exponent.top === 0) return { coefficient: whole(1), factors: [] };
  if (exponent.top === exponent.bottom) return termOf(base);
  const { coefficient, factors } = termOf(base);
  // (u^a)^b is u^(ab) only for whole b: (x^2)^(1/2) is |x|.
  const nested = factors.length === 1 && coefficient.top === coefficient.bottom;
  if (nested && Number.isInteger(exponent.top / exponent.bottom)) {
    const product = ratioProduct(factors[0].exponent, exponent);
    if (isModerate(product.top) && isModerate(product.bottom)) return single(factors[0].base, product);
  }
  return single(base, exponent);
}

function termOf(node: MathNode): Term {
  const shape = shapeOf(node);
  if (shape.kind === 'number' && isModerate(shape.value)) return { coefficient: whole(shape.value), factors: [] };
  if (shape.kind === 'negate') return negated(termOf(shape.operand));
  if (sizeOf(node) > largestTidied) return single(node);
  if (shape.kind === 'multiply') return merged(termOf(shape.left), termOf(shape.right));
  if (shape.kind === 'divide') return merged(termOf(shape.left), inverted(shape.right));
  return (shape.kind === 'pow' && raised(shape.left, shape.right)) || single(node);
}

function termsOf(node: MathNode): Term[] {
  const shape = shapeOf(node);
  if (sizeOf(node) > largestTidied) return [termOf(node)];
  if (shape.kind === 'add') return [...termsOf(shape.left), ...termsOf(shape.right)];
  if (shape.kind === 'subtract') return [...termsOf(shape.left), ...termsOf(shape.right).map(negated)];
  return shape.kind === 'negate' ? termsOf(shape.operand).map(negated) : [termOf(node)];
}

/** Constants, then variables, then brackets, then functions: 2πx(x + 1)sin x. */
function writingOrder({ base }: Factor): string {
  const shape = shapeOf(base);
  if (shape.kind === 'number' || shape.kind === 'constant') return '0';
  if (shape.kind === 'variable') return `1${shape.name}`;
  if (shape.kind === 'add' || shape.kind === 'subtract') return '2';
  return shape.kind === 'pow' || isConstant(base) ? '3' : '4';
}

function writtenProduct(leading: number, factors: Factor[]): MathNode {
  const nodes = factors.map(({ base, exponent }) =>
    exponent.top === exponent.bottom ? base : operation('pow', base, written({ coefficient: exponent, factors: [] })),
  );
  if (Math.abs(leading) !== 1 || nodes.length === 0) nodes.unshift(number(Math.abs(leading)));
  return nodes.reduce((left, right) => operation('multiply', left, right));
}

function written({ coefficient, factors }: Term): MathNode {
  if (coefficient.top === 0) return number(0);
  const ordered = factors.toSorted((a, b) => {
    const [first, second] = [writingOrder(a), writingOrder(b)];
    return Number(first > second) - Number(first < second);
  });
  const above = ordered.filter(({ exponent }) => exponent.top > 0);
  const below = ordered
    .filter(({ exponent }) => exponent.top < 0)
    .map(({ base, exponent }) => ({ base, exponent: opposite(exponent) }));
  const top = writtenProduct(coefficient.top, above);
  const hasDenominator = coefficient.bottom !== 1 || below.length > 0;
  const magnitude = hasDenominator ? operation('divide', top, writtenProduct(coefficient.bottom, below)) : top;
  return coefficient.top < 0 ? negate(magnitude) : magnitude;
}

const alike = (a: Term, b: Term) =>
  a.factors.length === b.factors.length &&
  a.factors.every(({ base, exponent }) =>
    b.factors.some(
      (other) =>
        other.exponent.top === exponent.top && other.exponent.bottom === exponent.bottom && same(other.base, base),
    ),
  );

function writtenSum(terms: Term[]): MathNode {
  const collected: Term[] = [];
  for (const term of terms) {
    const like = collected.findIndex((other) => alike(other, term) && alike(term, other));
    const coefficient = like < 0 ? undefined : ratioSum(collected[like].coefficient, term.coefficient);
    if (!coefficient || !isModerate(coefficient.top) || !isModerate(coefficient.bottom)) collected.push(term);
    else collected[like] = { ...term, coefficient };
  }
  const [first, ...rest] = collected.filter(({ coefficient }) => coefficient.top !== 0);
  if (!first) return number(0);
  return rest.reduce(
    (sum, term) =>
      term.coefficient.top < 0
        ? operation('subtract', sum, written(negated(term)))
        : operation('add', sum, written(term)),
    written(first),
  );
}

export const plus = (a: MathNode, b: MathNode): MathNode => writtenSum([...termsOf(a), ...termsOf(b)]);
export const minus = (a: MathNode, b: MathNode): MathNode => writtenSum([...termsOf(a), ...termsOf(b).map(negated)]);
export const times = (...nodes: MathNode[]): MathNode => written(nodes.map(termOf).reduce(merged));
export const over = (a: MathNode, b: MathNode): MathNode => written(merged(termOf(a), inverted(b)));
export const negative = (node: MathNode): MathNode => written(negated(termOf(node)));

export function power(base: MathNode, exponent: MathNode): MathNode {
  const term = raised(base, exponent);
  return term ? written(term) : operation('pow', base, exponent);
}

export const isZero = (node: MathNode): boolean => literalOf(node) === 0;
