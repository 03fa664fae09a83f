import { describe, expect, it } from 'vitest';
import { catalogues } from '../../src/i18n/index.ts';
import { code, escapeMarkdown } from '../../src/i18n/markdown.ts';
import { describeProblem, describeWarning } from '../../src/i18n/notation-text.ts';
import { expressionTex, printExpression, variableLabel, variableTex } from '../../src/notation/index.ts';
import { formulaOf } from './support.ts';

const tex = String.raw;

describe('writing an expression', () => {
  it.each([
    ['3*x**2-(1-x)', '3x^2 - (1 - x)', '3 x^{2} - (1 - x)'],
    ['1/2x', '(1/2)*x', tex`\frac{1}{2} x`],
    ['(-x)^(1/3)', '(-x)^(1/3)', '(-x)^{1/3}'],
    ['sen²θ', 'sin(theta)^2', tex`\sin^{2}(\theta)`],
    ['2*3^x', '2*3^x', tex`2 \cdot 3^{x}`],
    ['1e-16exp(-x1)', '1e-16*exp(-x1)', '10^{-16} e^{-x_{1}}'],
    ['ln|x|*-2', 'ln(abs(x))*(-2)', tex`\ln(\left|x\right|) (-2)`],
  ])('%s', (typed, text, typeset) => {
    const { node } = formulaOf(typed);
    expect([printExpression(node), expressionTex(node)]).toEqual([text, typeset]);
  });

  it('keeps arguments apart under a decimal comma', () => {
    const { node } = formulaOf('max(x, 0.5)');
    expect(printExpression(node, { decimalComma: true })).toBe('max(x; 0,5)');
    expect(expressionTex(node, { decimalComma: true })).toBe(tex`\max(x;\, 0{,}5)`);
  });

  it.each([
    ['2x^2-x', '1.5', tex`2 \cdot 1.5^{2} - 1.5`],
    ['2x^2-x', '-1.5', '2 (-1.5)^{2} - (-1.5)'],
    ['x^2', tex`2\times 10^{-7}`, tex`\left(2\times 10^{-7}\right)^{2}`],
    ['sin(x)/x', '-1', tex`\frac{\sin(-1)}{-1}`],
  ])('substitutes in %s the number %s', (typed, x, expected) => {
    expect(expressionTex(formulaOf(typed).node, { substitute: { x } })).toBe(expected);
  });

  it('writes variables', () => {
    expect(['x1', 'theta'].map(variableTex)).toEqual(['x_{1}', tex`\theta`]);
    expect(['x1', 'theta'].map(variableLabel)).toEqual(['x_{1}', 'θ']);
  });
});

describe('messages', () => {
  it('name the cause and the fix in both languages', () => {
    const problem = { code: 'unknown-function', name: 'cso', suggestion: 'cos' };
    expect(describeProblem(problem, catalogues.en)).toBe("I don't know the function `cso`. Did you mean `cos`?");
    expect(describeProblem(problem, catalogues.pt)).toBe('Não conheço a função `cso`. Querias dizer `cos`?');
    expect(describeWarning({ code: 'grouping', typed: '1/2x', read: '(1/2)*x' }, catalogues.en)).toContain('`(1/2)*x`');
  });

  it('keep typed text from becoming markup', () => {
    expect(code('a`\n**b**\\')).toBe('`aˋ **b**\\ `');
    expect(code('abcdef', 4)).toBe('`abc…`');
    expect(escapeMarkdown('# *a* <@1> [b](c)')).toBe(tex`\# \*a\* \<@1\> \[b\](c)`);
  });
});
