import { type Extremum, type MathNode, oncePerNode, shapeOf, sizeOf } from '../calculus/tree.ts';

/** How tightly written text holds together: an operand that binds more loosely than its place needs brackets. */
export const binding = { sum: 1, product: 2, power: 3, atom: 4 } as const;

/** More nodes than any typed expression has. The derivative of a long product can have millions, and is elided. */
export const isTooLongToWrite = (node: MathNode): boolean => sizeOf(node) > 5000;

interface Printed {
  text: string;
  binding: number;
  signed?: boolean;
  /** Whether a coefficient can stand directly before it, as in 2x. */
  takesCoefficient?: boolean;
}

/** max(a, b, c) is held as max(max(a, b), c). */
export function argumentsOf(kind: Extremum, node: MathNode): MathNode[] {
  const shape = shapeOf(node);
  return shape.kind === kind ? [...argumentsOf(kind, shape.left), shape.right] : [node];
}

const bracketed = ({ text }: Printed): Printed => ({
  text: `(${text})`,
  binding: binding.atom,
  takesCoefficient: true,
});
const atLeast = (level: number, printed: Printed) => (printed.binding < level ? bracketed(printed) : printed);
const unsigned = (level: number, printed: Printed) => (printed.signed ? bracketed(printed) : atLeast(level, printed));

function isCoefficient(node: MathNode): boolean {
  const shape = shapeOf(node);
  if (shape.kind === 'negate') return isCoefficient(shape.operand);
  return shape.kind === 'number' && !String(shape.value).includes('e');
}

/** Plain text that can be copied into another command and means the same there. */
export function printExpression(root: MathNode, { decimalComma = false }: { decimalComma?: boolean } = {}): string {
  const name = (text: string, takesCoefficient = true): Printed => ({ text, binding: binding.atom, takesCoefficient });

  const print = oncePerNode((node): Printed => {
    const shape = shapeOf(node);
    switch (shape.kind) {
      case 'number':
        return name(
          String(shape.value)
            .replace('e+', 'e')
            .replace('.', decimalComma ? ',' : '.'),
          false,
        );
      case 'constant':
        return name(shape.name, false);
      case 'variable':
        // 2x10^3 would read as 2×10³.
        return name(shape.name, shape.name.length < 3);
      case 'call':
        return name(`${shape.name === 'log' ? 'ln' : shape.name}(${print(shape.operand).text})`, false);
      case 'max':
      case 'min': {
        const operands = argumentsOf(shape.kind, node).map((operand) => print(operand).text);
        return name(`${shape.kind}(${operands.join(decimalComma ? '; ' : ', ')})`, false);
      }
      case 'negate':
        return {
          text: `-${unsigned(binding.product, print(shape.operand)).text}`,
          binding: binding.product,
          signed: true,
        };
      case 'add':
      case 'subtract': {
        const left = print(shape.left);
        const right = unsigned(binding.product, print(shape.right));
        const text = `${left.text} ${shape.kind === 'add' ? '+' : '-'} ${right.text}`;
        return { text, binding: binding.sum, signed: left.signed };
      }
      case 'multiply':
      case 'divide': {
        const afterQuotient = shapeOf(shape.left).kind === 'divide';
        const left = atLeast(afterQuotient ? binding.atom : binding.product, print(shape.left));
        const right = unsigned(binding.power, print(shape.right));
        const times = isCoefficient(shape.left) && right.takesCoefficient ? '' : '*';
        const text = left.text + (shape.kind === 'divide' ? '/' : times) + right.text;
        return { text, binding: binding.product, signed: left.signed };
      }
      case 'pow': {
        const base = atLeast(binding.atom, print(shape.left));
        const text = `${base.text}^${atLeast(binding.atom, print(shape.right)).text}`;
        return { text, binding: binding.power, takesCoefficient: base.takesCoefficient };
      }
    }
  });
  return isTooLongToWrite(root) ? '…' : print(root).text;
}
