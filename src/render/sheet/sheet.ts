import { CONTENT_WIDTH, type Drawing, gap, MARGIN, overlay, PAGE_WIDTH, shifted, stack } from '../canvas/page.ts';
import { paragraph, TITLE } from '../canvas/paragraph.ts';
import { mix } from '../canvas/theme.ts';
import type { Label, SheetLine, SheetPicture } from '../descriptions.ts';
import { layOutEquation, type Piece } from './equation.ts';
import { paintFormula } from './outlines.ts';

const MATH_INDENT = 20;

function mathRow(pieces: Piece[]): Drawing {
  const ascent = Math.max(...pieces.map(({ formula, size }) => Math.max(formula.ascent, 0.75) * size));
  const descent = Math.max(...pieces.map(({ formula, size }) => Math.max(formula.descent, 0.25) * size));
  return overlay(
    pieces.map(({ formula, size, left }) =>
      shifted(
        {
          width: formula.width * size,
          height: descent,
          paint: (context, theme) => paintFormula(context, formula, size, theme.ink),
        },
        left,
        ascent,
      ),
    ),
  );
}

/** Text on a tinted ground, with a solid edge on one side. */
function banner(text: Drawing, width: number, inset: number, edge: 'left' | 'bottom'): Drawing {
  const height = text.height + 28;
  const ground: Drawing = {
    width,
    height,
    paint(context, theme) {
      context.fillStyle = mix(theme.background, theme.blue, 0.18);
      context.fillRect(0, 0, width, height);
      context.fillStyle = theme.blue;
      if (edge === 'left') context.fillRect(0, 0, 8, height);
      else context.fillRect(0, height - 2, width, 2);
    },
  };
  return overlay([ground, shifted(text, inset, 14)]);
}

function outcome(text: Label): Drawing {
  const inset = 26;
  return banner(paragraph(text, { size: 31, bold: true }, CONTENT_WIDTH - 2 * inset), CONTENT_WIDTH, inset, 'left');
}

function lineDrawing(line: SheetLine): Drawing {
  if (line.kind === 'math') {
    return shifted(stack(layOutEquation(line.parts, CONTENT_WIDTH - MATH_INDENT).map(mathRow), 16), MATH_INDENT);
  }
  if (line.role === 'outcome') return outcome(line.text);
  return paragraph(line.text, line.role === 'caption' ? { size: 29, tone: 'muted' } : { size: 32 }, CONTENT_WIDTH);
}

const isCaption = (line?: SheetLine) => line?.kind === 'text' && line.role === 'caption';

export function sheetDrawing({ title, lines }: SheetPicture): Drawing {
  // A caption sits nearer to what it introduces than to what came before.
  const body = lines.flatMap((line, at) => [
    gap(isCaption(lines[at - 1]) ? 10 : isCaption(line) && at > 0 ? 28 : 22),
    lineDrawing(line),
  ]);
  const heading = banner(paragraph(title, { ...TITLE, size: 34 }, CONTENT_WIDTH), PAGE_WIDTH, MARGIN, 'bottom');
  return { ...stack([heading, shifted(stack(body), MARGIN), gap(MARGIN)]), width: PAGE_WIDTH };
}
