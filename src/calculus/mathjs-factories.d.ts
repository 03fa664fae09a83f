import type { ConstantNodeCtor, FunctionNodeCtor, MathNodeCtor, OperatorNodeCtor, SymbolNodeCtor } from 'mathjs/number';

// mathjs exports these factories but ships no types for them.
declare module 'mathjs/number' {
  export function createNode(needs: { mathWithTransform: object }): MathNodeCtor;
  export function createConstantNode(needs: {
    Node: MathNodeCtor;
    isBounded: (value: number) => boolean;
  }): ConstantNodeCtor;
  export function createSymbolNode(needs: { Node: MathNodeCtor; math: object }): SymbolNodeCtor;
  export function createOperatorNode(needs: { Node: MathNodeCtor }): OperatorNodeCtor;
  export function createFunctionNode(needs: {
    Node: MathNodeCtor;
    SymbolNode: SymbolNodeCtor;
    math: object;
  }): FunctionNodeCtor;
}
