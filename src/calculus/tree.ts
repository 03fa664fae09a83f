import {
  createConstantNode,
  createFunctionNode,
  createNode,
  createOperatorNode,
  createSymbolNode,
  type MathNode,
} from 'mathjs/number';
import type { UnaryName } from './functions.ts';

export type { MathNode };

// The node classes are given an empty mathjs: they can hold a tree but have nothing to evaluate it with.
const Node = createNode({ mathWithTransform: {} });
const ConstantNode = createConstantNode({ Node, isBounded: Number.isFinite });
const SymbolNode = createSymbolNode({ Node, math: {} });
const OperatorNode = createOperatorNode({ Node });
const FunctionNode = createFunctionNode({ Node, SymbolNode, math: {} });

const operatorSigns = { add: '+', subtract: '-', multiply: '*', divide: '/', pow: '^' } as const;
export type Operator = keyof typeof operatorSigns;
export type Extremum = 'max' | 'min';

export const constants = { pi: Math.PI, e: Math.E };
export type ConstantName = keyof typeof constants;

/** The allow-list: every kind of node there is, as a union that the compiler can check a walk against. */
export type Shape =
  | { kind: 'number'; value: number }
  | { kind: 'constant'; name: ConstantName }
  | { kind: 'variable'; name: string }
  | { kind: 'negate'; operand: MathNode }
  | { kind: 'call'; name: UnaryName; operand: MathNode }
  | { kind: Operator | Extremum; left: MathNode; right: MathNode };

interface Facts {
  shape: Shape;
  variables: ReadonlySet<string>;
  size: number;
}

const known = new WeakMap<MathNode, Facts>();
const noVariables: ReadonlySet<string> = new Set();

function factsOf(node: MathNode): Facts {
  const facts = known.get(node);
  if (!facts) throw new TypeError('The node was not made by the builders in calculus/tree.ts');
  return facts;
}

export const shapeOf = (node: MathNode): Shape => factsOf(node).shape;
export const variablesOf = (node: MathNode): ReadonlySet<string> => factsOf(node).variables;
export const isConstant = (node: MathNode): boolean => variablesOf(node).size === 0;
/** How many nodes it has when written out, counting a shared subtree each time it appears. */
export const sizeOf = (node: MathNode): number => factsOf(node).size;

export function childrenOf(shape: Shape): MathNode[] {
  if ('operand' in shape) return [shape.operand];
  return 'left' in shape ? [shape.left, shape.right] : [];
}

function register(node: MathNode, shape: Shape): MathNode {
  let variables = shape.kind === 'variable' ? new Set([shape.name]) : noVariables;
  let size = 1;
  for (const child of childrenOf(shape).map(factsOf)) {
    size += child.size;
    if (variables.size === 0) variables = child.variables;
    else if (child.variables.size > 0) variables = new Set([...variables, ...child.variables]);
  }
  known.set(node, { shape, variables, size });
  return node;
}

/** Number nodes are never negative, so that a sign is always a node of its own. */
export function number(value: number): MathNode {
  if (value < 0) return negate(number(-value));
  return register(new ConstantNode(Math.abs(value)), { kind: 'number', value: Math.abs(value) });
}

export const constant = (name: ConstantName): MathNode => register(new SymbolNode(name), { kind: 'constant', name });
export const variable = (name: string): MathNode => register(new SymbolNode(name), { kind: 'variable', name });

export const negate = (operand: MathNode): MathNode =>
  register(new OperatorNode('-', 'unaryMinus', [operand]), { kind: 'negate', operand });

export const operation = (kind: Operator, left: MathNode, right: MathNode): MathNode =>
  register(new OperatorNode(operatorSigns[kind], kind, [left, right]), { kind, left, right });

export const call = (name: UnaryName, operand: MathNode): MathNode =>
  register(new FunctionNode(new SymbolNode(name), [operand]), { kind: 'call', name, operand });

export const extremum = (kind: Extremum, left: MathNode, right: MathNode): MathNode =>
  register(new FunctionNode(new SymbolNode(kind), [left, right]), { kind, left, right });

/** The value of a plain number, signed or not. */
export function literalOf(node: MathNode): number | undefined {
  const shape = shapeOf(node);
  if (shape.kind === 'number') return shape.value;
  const inner = shape.kind === 'negate' ? literalOf(shape.operand) : undefined;
  return inner === undefined ? undefined : -inner;
}

/** Derivatives share subtrees heavily, so every walk visits a node once. */
export function oncePerNode<Result>(visit: (node: MathNode) => Result): (node: MathNode) => Result {
  const results = new WeakMap<MathNode, Result>();
  return (node) => {
    const result = results.get(node) ?? visit(node);
    results.set(node, result);
    return result;
  };
}
