import type { Tex } from '../descriptions.ts';
import { type Formula, typeset } from './formula.ts';

/** Pixels to the em. */
const MATH_SIZE = 38;
const INDENT = 40;
/** A part is shrunk this far to keep it in one piece, before it is broken into lines. */
const SLIGHTLY_SMALLER = 0.84;
const MAX_PART_HEIGHT = 1600;
/** Breaking inside the cells of a larger matrix is slow, and does not make it fit. */
const MAX_BREAKABLE_CELLS = 40;

export interface Piece {
  formula: Formula;
  size: number;
  left: number;
}

/** Sizes are rounded down to a few values, so that their glyphs are shared. */
function sizeToFit({ width, ascent, descent }: Formula, room: number): number {
  const size = Math.min(MATH_SIZE, room / width, MAX_PART_HEIGHT / (ascent + descent));
  return size > 4 ? Math.floor(size) : size;
}

function fitted(tex: Tex, whole: Formula, left: number, width: number): Piece {
  const room = width - left;
  const piece = { formula: whole, size: sizeToFit(whole, room), left };
  if (piece.size >= Math.floor(SLIGHTLY_SMALLER * MATH_SIZE) || tex.split('&').length > MAX_BREAKABLE_CELLS)
    return piece;
  const formula = typeset(tex, room / Math.floor(MATH_SIZE * (tex.length > 400 ? SLIGHTLY_SMALLER : 1)));
  const size = sizeToFit(formula, room);
  return size > piece.size ? { formula, size, left } : piece;
}

/** The rows of `a = b = c`. Later rows start under the first "=" where they all fit there, and are indented otherwise. */
export function layOutEquation(parts: Tex[], width: number): Piece[][] {
  if (parts.length === 0) return [];
  const sources = parts.map((part, at) => (at === 0 ? part : `{}= ${part}`));
  const formulas = sources.map((tex) => typeset(tex));
  const [head, ...rest] = formulas.map((formula) => formula.width * MATH_SIZE);
  const canAlign = head <= 0.45 * width && rest.every((part) => head + part * SLIGHTLY_SMALLER <= width);
  const indent = canAlign ? head : Math.min(head, INDENT);

  const rows: Piece[][] = [];
  let right = Infinity;
  formulas.forEach((formula, at) => {
    const besideHead = at === 1 && right === indent;
    const left = at === 0 ? 0 : besideHead || right + rest[at - 1] <= width ? right : indent;
    const piece = fitted(sources[at], formula, left, width);
    if (left === right) rows[rows.length - 1].push(piece);
    else rows.push([piece]);
    // Nothing follows a part that was shrunk or broken on the same row.
    right = piece.formula === formula && piece.size === MATH_SIZE ? left + formula.width * MATH_SIZE : Infinity;
  });
  return rows;
}
