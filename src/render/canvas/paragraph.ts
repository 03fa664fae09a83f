import type { Label, Tone } from '../descriptions.ts';
import type { Drawing } from './page.ts';
import { type Font, glyphsOf, paintGlyphs, widthOf, wrap } from './text.ts';

interface ParagraphStyle extends Font {
  tone?: Tone;
  centred?: boolean;
  /** Longer text ends in an ellipsis. */
  maxLines?: number;
}

export const TITLE = { size: 32, bold: true, maxLines: 4 };

/** Wrapped text, as wide as its longest line. */
export function paragraph(label: Label, style: ParagraphStyle, maxWidth: number): Drawing {
  const { size, tone = 'ink', centred, maxLines = 40 } = style;
  const all = wrap(label, style, maxWidth);
  const lines = all.slice(0, maxLines);
  if (all.length > maxLines) {
    const last = lines[maxLines - 1];
    last.push(...glyphsOf('…', style));
    while (last.length > 1 && widthOf(last) > maxWidth) last.splice(-2, 1);
  }
  const lineHeight = Math.round(1.34 * size);
  const width = Math.max(...lines.map(widthOf));
  return {
    width,
    height: lines.length * lineHeight,
    paint(context, theme) {
      lines.forEach((line, row) => {
        paintGlyphs(context, line, centred ? (width - widthOf(line)) / 2 : 0, (row + 0.5) * lineHeight, theme[tone]);
      });
    },
  };
}
