import { CONTENT_WIDTH, type Context, centred, type Drawing, flow, MARGIN, shifted, stack } from '../canvas/page.ts';
import { paragraph } from '../canvas/paragraph.ts';
import type { Box } from '../canvas/stamps.ts';
import { glyphsOf, labelWidth, paintCentred } from '../canvas/text.ts';
import { mix, type Theme } from '../canvas/theme.ts';
import type { MatricesPanel, Tone } from '../descriptions.ts';

type Matrix = MatricesPanel['matrices'][number];

const FONT_SIZES = [30, 28, 26, 24];
const SPACING = { x: 36, y: 22 };
const CELL_GAP = 4;
const RULE_GAP = 12;

export function paintCell(context: Context, box: Box, tone: Tone | undefined, theme: Theme): void {
  const fill = (colour: string, inset: number) => {
    context.fillStyle = colour;
    const { left, top, right, bottom } = box;
    context.fillRect(left + inset, top + inset, right - left - 2 * inset, bottom - top - 2 * inset);
  };
  fill(tone ? theme[tone] : theme.raised, 0);
  if (tone) fill(mix(theme.background, theme[tone], 0.3), 2);
}

const columnCount = ({ cells }: Matrix) => Math.max(1, ...cells.map(({ length }) => length));

interface CellSize {
  width: number;
  height: number;
  /** Absent when the text would be too small to read. */
  fontSize?: number;
}

/** One size for the whole panel, so that an entry keeps its place from one stage to the next. */
function cellSize(matrices: Matrix[]): CellSize {
  const columns = Math.max(1, ...matrices.map(columnCount));
  const texts = [...new Set(matrices.flatMap(({ cells }) => cells.flat().map(({ text }) => text)))];
  const widthAmong = (abreast: number) => ((CONTENT_WIDTH + SPACING.x) / abreast - SPACING.x - RULE_GAP) / columns;
  const sizes = FONT_SIZES.map((size) => ({
    width: Math.ceil(texts.reduce((most, text) => Math.max(most, labelWidth(text, { size })), 1.2 * size)) + 18,
    height: Math.round(1.8 * size),
    fontSize: size,
  }));
  const paired = matrices.length > 2 ? sizes.slice(0, 3).find(({ width }) => width <= widthAmong(2)) : undefined;
  const side = Math.max(
    CELL_GAP + 2,
    Math.floor(Math.min(44, widthAmong(Math.min(matrices.length, matrices.length > 6 ? 3 : 2)))),
  );
  return paired ?? sizes.find(({ width }) => width <= widthAmong(1)) ?? { width: side, height: side };
}

function matrixDrawing(matrix: Matrix, { width, height, fontSize }: CellSize): Drawing {
  const { cells, ruleBeforeColumn: rule } = matrix;
  const gap = fontSize ? CELL_GAP : CELL_GAP / 2;
  const body: Drawing = {
    width: columnCount(matrix) * width + (rule === undefined ? 0 : RULE_GAP) - gap,
    height: cells.length * height,
    paint(context, theme) {
      cells.forEach((entries, row) => {
        entries.forEach(({ text, tone }, column) => {
          const left = column * width + (column >= (rule ?? Infinity) ? RULE_GAP : 0);
          const box = { left, top: row * height, right: left + width - gap, bottom: (row + 1) * height - gap };
          paintCell(context, box, tone, theme);
          if (!fontSize) return;
          const glyphs = glyphsOf(text, { size: fontSize });
          paintCentred(context, glyphs, (left + box.right) / 2, (box.top + box.bottom) / 2, theme.ink);
        });
      });
      if (rule === undefined) return;
      context.fillStyle = theme.ink;
      context.fillRect(rule * width + (RULE_GAP - gap) / 2 - 1, 0, 2, cells.length * height - gap);
    },
  };
  const caption = paragraph(matrix.caption, { size: 28, centred: true, maxLines: 3 }, Math.max(body.width, 280));
  const across = Math.max(body.width, caption.width);
  return stack([centred(body, across), centred(caption, across)], 2);
}

export function matricesDrawing({ matrices }: MatricesPanel): Drawing {
  const size = cellSize(matrices);
  const drawings = matrices.map((matrix) => matrixDrawing(matrix, size));
  return shifted(flow(drawings, CONTENT_WIDTH, SPACING), MARGIN);
}
