import type { MathNode } from '../calculus/tree.ts';
import { limits } from './limits.ts';
import { printExpression } from './print.ts';
import type { NotationError, NotationProblem, Reading } from './problems.ts';
import type { Source, Span } from './source.ts';
import { spanOf, type Token } from './tokens.ts';

/** A position in a run of tokens, with the means to complain about what is there. */
export class Cursor {
  /** Set by a rule that chose between groupings. The product around it then reports how it was read. */
  inDoubt = false;
  private index = 0;
  private depth = 0;
  private readonly end: Token;

  constructor(
    readonly source: Source,
    private readonly tokens: Token[],
    readonly reading: Reading,
  ) {
    const { end } = tokens[tokens.length - 1];
    this.end = { kind: 'end', start: end, end };
  }

  peek(offset = 0): Token {
    return this.tokens[this.index + offset] ?? this.end;
  }

  get previous(): Token {
    return this.peek(-1);
  }

  /** Whether the next token follows the last with no space between. */
  get touching(): boolean {
    return this.previous.end === this.peek().start;
  }

  advance(): Token {
    return this.tokens[this.index++] ?? this.end;
  }

  accept(kind: Token['kind']): boolean {
    const found = this.peek().kind === kind;
    if (found) this.index++;
    return found;
  }

  remaining(kind: Token['kind']): number {
    return this.tokens.slice(this.index).filter((token) => token.kind === kind).length;
  }

  /** From a token up to the last one consumed. */
  since(first: Span): Span {
    return spanOf(first, this.previous);
  }

  nested<Result>(rule: () => Result): Result {
    if (++this.depth > limits.nesting) throw this.error({ code: 'too-deep', limit: limits.nesting });
    const result = rule();
    this.depth--;
    return result;
  }

  reportGrouping(first: Span, node: MathNode): void {
    this.reading.warn({ code: 'grouping', typed: this.source.quote(this.since(first)), read: printExpression(node) });
  }

  error(problem: NotationProblem, span: Span = this.peek()): NotationError {
    return this.source.error(problem, span);
  }

  unexpected(): NotationError {
    return this.error({ code: 'unexpected', found: this.source.quote(this.peek()) });
  }
}
