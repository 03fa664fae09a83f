import { functionNames, greekNames, splitIndex, suggestFunction } from './names.ts';
import type { Source, Span } from './source.ts';
import type { Token } from './tokens.ts';

const longestName = 10;

function meaningOf(piece: string, span: Span): { token: Token; cost: number } | undefined {
  const name = functionNames.get(piece);
  if (name) return { token: { kind: 'function', name, ...span }, cost: 2 };
  if (piece === 'pi' || piece === 'π') return { token: { kind: 'constant', name: 'pi', ...span }, cost: 2 };
  if (piece === 'e') return { token: { kind: 'constant', name: 'e', ...span }, cost: 3 };
  const letter = greekNames.get(piece) ?? (/^[a-z]$/.test(piece) ? piece : undefined);
  return letter ? { token: { kind: 'variable', name: letter, ...span }, cost: 4 } : undefined;
}

/** Cuts a run of letters into as few names as it can: `xsinx` is x, sin, x. Undefined if a letter has no meaning. */
export function splitWord(word: string, start: number): Token[] | undefined {
  const best: ({ token?: Token; cost: number } | undefined)[] = [];
  best[word.length] = { cost: 0 };
  for (let from = word.length - 1; from >= 0; from--) {
    for (let to = Math.min(word.length, from + longestName); to > from; to--) {
      const meaning = meaningOf(word.slice(from, to), { start: start + from, end: start + to });
      const rest = best[to];
      if (!meaning || !rest) continue;
      const cost = meaning.cost + rest.cost;
      if (cost < (best[from]?.cost ?? Number.POSITIVE_INFINITY)) best[from] = { token: meaning.token, cost };
    }
  }
  const tokens: Token[] = [];
  for (let token = best[0]?.token; token; token = best[token.end - start]?.token) tokens.push(token);
  return tokens.length > 0 ? tokens : undefined;
}

export interface Word extends Span {
  tokens: Token[];
  beforeBracket: boolean;
}

/** Letters that, alone before a bracket, name a function far more often than a factor. */
const functionLetters = new Set(['f', 'g', 'gamma', 'zeta']);
const notNumbers = /^(?:inf|nan|mod)$/;

const lettersOf = (word: Word) => word.tokens.flatMap((token) => (token.kind === 'variable' ? [token.name] : []));
const looksLikeCall = (word: Word) => word.beforeBracket && word.tokens.at(-1)?.kind !== 'function';

/**
 * Any word can be cut into letters, so `cso(x)` would pass for c·s·o·x. A word is believed to be a product only as
 * far as its letters are variables elsewhere too.
 */
export function refuseUnknownWords(source: Source, words: Word[], declared: readonly string[]): void {
  const witnesses = words.filter((word) => lettersOf(word).length === 1 && !looksLikeCall(word));
  const familiar = new Set(['x', 'y', 'z', ...declared, ...witnesses.flatMap(lettersOf)]);
  for (const word of words) {
    const strangers = [...new Set(lettersOf(word))].filter((name) => !familiar.has(name) && !splitIndex(name).index);
    if (strangers.length === 0) continue;
    const spelling = source.slice(word).toLowerCase();
    const believable = looksLikeCall(word)
      ? word.tokens.length === 1 && !functionLetters.has(strangers[0])
      : (strangers.length === 1 || word.tokens.length === 2) && !notNumbers.test(spelling);
    if (believable) continue;
    const code = word.beforeBracket ? 'unknown-function' : 'unknown-name';
    throw source.error({ code, name: source.quote(word), suggestion: suggestFunction(spelling) }, word);
  }
}
