import type { Source, Span } from './source.ts';
import { isCloser, isOpener } from './tokens.ts';
import { variableNamed } from './variables.ts';

const longestLabel = 60;

/** Where the run of text that ends at `end` begins, keeping brackets whole: `x1`, `f(x, y)`, `x^{(2)}`. */
function labelStart(text: string, end: number, floor: number): number {
  let start = end;
  for (let depth = 0; start > Math.max(floor, end - longestLabel); start--) {
    const character = text[start - 1];
    if (depth === 0 && (/[\s,;]/.test(character) || isOpener(character))) break;
    depth += Number(isCloser(character)) - Number(isOpener(character));
  }
  return start;
}

/**
 * Blanks the names put before values (`x1 = 1.5`, `A = [1 2; 3 4]`, `b: 2`) and returns them. Of a chain such as
 * `x1 = 3/2 = 1.5`, only the last value is kept.
 */
export function takeLabels(source: Source): string[] {
  const { text } = source;
  const spans: Span[] = [];
  const labels: string[] = [];
  for (const sign of text.matchAll(/:=|[=:]/g)) {
    const floor = spans.at(-1)?.end ?? 0;
    const between = text.slice(floor, sign.index).trimEnd();
    const start = labelStart(text, floor + between.length, floor);
    const label = text.slice(start, floor + between.length);
    const end = sign.index + sign[0].length;
    const isName = /^[([]?\\?[a-zα-ω]/i.test(label) && !/[-+*/^]$/.test(text.slice(floor, start).trimEnd());
    // Discord leaves a misspelt option in the value before it: x0:1 iteration:2.
    const isOption = sign[0] === ':' && /^[a-z-]{3,}$/i.test(label) && !variableNamed(label);
    if (isOption && labels.length === 0 && /[\d)\]] +$/.test(text.slice(Math.max(0, start - longestLabel), start))) {
      throw source.error({ code: 'unexpected', found: source.quote({ start, end }) }, { start, end });
    }
    if (isName) {
      labels.push(label);
      spans.push({ start, end });
    } else if (sign[0] === '=' && !/[;\n]/.test(between) && (floor > 0 || start === floor)) {
      spans.push({ start: floor, end });
    } else {
      const span = { start: sign.index, end };
      throw source.error({ code: 'unexpected', found: source.quote(span) }, span);
    }
  }
  source.blank(spans);
  return labels;
}

/** Blanks whatever a global pattern matches. */
export function blankMatches(source: Source, pattern: RegExp): void {
  source.blank(
    [...source.text.matchAll(pattern)].map(({ index, 0: text }) => ({ start: index, end: index + text.length })),
  );
}
