import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formula } from '../../src/calculus/index.ts';
import { catalogues } from '../../src/i18n/index.ts';
import { describeProblem, describeWarning } from '../../src/i18n/notation-text.ts';
import * as notation from '../../src/notation/index.ts';
import { listening, trees } from './support.ts';

const settings = { seed: 2024, numRuns: 2000 };
const names = ['x', 'y', 'x1', 'x10', 'theta'];
const point = [0.7, -1.3, 2.2, 0.4, 1.9];

it('printing and then parsing keeps the value', () => {
  const anyTree = trees(names, undefined, [0, 1, 2, 10, 0.1, 1.5, -3, 1e-9, 2.5e21, 1234.567]);
  fc.assert(
    fc.property(anyTree, fc.boolean(), (node, decimalComma) => {
      const again = notation.parseExpression(notation.printExpression(node, { decimalComma }), listening('10')).node;
      expect(formula(again, names).value(point)).toBe(formula(node, names).value(point));
    }),
    settings,
  );
});

const fragments =
  String.raw`x y e f(x) 1 2 10 0,5 1.5 1e3 , , ; = + - * / ^ ( ) ( ) [ ] { } | _ . : ! % ° ' " ² ₁ ½ √ π 𝑥 T ^T sin log max exp sqrt
  \frac \sqrt[ \left \\ @(x) x(1) constructor __proto__ toString`.split(/\s+/);
const anyText = fc.oneof(
  {
    weight: 8,
    arbitrary: fc
      .array(fc.constantFrom(...fragments, ' ', ' ', '\n', '\t', '`'), { maxLength: 9 })
      .map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  { weight: 1, arbitrary: fc.string() },
);

const readers = {
  parseExpression: (text, reading) => notation.expressionTex(notation.parseExpression(text, reading).node),
  parseExpressions: notation.parseExpressions,
  parseVariables: notation.parseVariables,
  parseNumber: notation.parseNumber,
  parseList: notation.parseList,
  parseMatrix: (text, reading) => notation.parseMatrix(text, reading, { square: true }),
  parseWork: (text, reading) => notation.parseWork(text, reading, { width: 2 }),
  parsePoints: notation.parsePoints,
  readDataFile: (text, reading) => notation.readDataFile(Buffer.from(text), { name: text }, reading),
};

it.each(Object.entries(readers))('%s gives a value or a clear refusal for any text', async (_, read) => {
  await fc.assert(
    fc.asyncProperty(anyText, fc.constantFrom(catalogues.en, catalogues.pt), async (text, t) => {
      const reading = listening();
      const messages = [];
      try {
        // JSON writes NaN and ∞ as null.
        expect(JSON.stringify(await read(text, reading))).not.toContain('null');
      } catch (error) {
        if (!(error instanceof notation.NotationError)) throw error;
        expect(error.place?.start ?? 0).toBeLessThanOrEqual(text.length);
        messages.push(describeProblem(error.problem, t));
      }
      messages.push(...reading.warnings.map((warning) => describeWarning(warning, t)));
      for (const message of messages) expect(message).toMatch(/^[^`\n]*(?:`[^`\n]+`[^`\n]*)*$/);
    }),
    settings,
  );
});
