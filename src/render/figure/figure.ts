import { CONTENT_WIDTH, centred, type Drawing, gap, PAGE_WIDTH, stack } from '../canvas/page.ts';
import { paragraph, TITLE } from '../canvas/paragraph.ts';
import type { FigurePicture, Panel, PlotPanel, Style } from '../descriptions.ts';
import { markLegend, toneLegend } from './legend.ts';
import { matricesDrawing } from './matrices.ts';
import { gutterOf, plotDrawing } from './plot.ts';
import { surfaceDrawing } from './surface.ts';

/** A panel keeps its usual height until a long title or legend would squeeze the plot below `least`. */
const PLOT_HEIGHTS = { full: { usual: 620, least: 510 }, short: { usual: 350, least: 280 } };

/** Plots over the same range are read against each other, so they all leave room for the widest vertical axis. */
function sharedGutter({ x: { range } }: PlotPanel, panels: Panel[], style: Style): number {
  const alike = panels
    .filter((other) => other.kind === 'plot')
    .filter(({ x }) => range && String(x.range) === String(range));
  if (alike.length < 2) return 0;
  return Math.max(...alike.map((plot) => gutterOf(plot, PLOT_HEIGHTS[plot.height ?? 'full'].usual, style)));
}

function panelDrawing(panel: Panel, panels: Panel[], style: Style): Drawing {
  const title = panel.title ? paragraph(panel.title, { ...TITLE, size: 30, centred: true }, CONTENT_WIDTH) : gap(0);
  const heading = stack([gap(12), centred(title, PAGE_WIDTH)]);
  switch (panel.kind) {
    case 'plot': {
      const top = stack([heading, markLegend(panel.marks)]);
      const { usual, least } = PLOT_HEIGHTS[panel.height ?? 'full'];
      return stack([
        top,
        plotDrawing(panel, Math.max(least, usual - top.height), style, sharedGutter(panel, panels, style)),
      ]);
    }
    case 'surface':
      return stack([heading, surfaceDrawing(panel, style)]);
    case 'matrices':
      return stack([heading, matricesDrawing(panel), toneLegend(panel.legend), gap(4)], 14);
  }
}

export function figureDrawing({ panels }: FigurePicture, style: Style): Drawing {
  return { ...stack(panels.map((panel) => panelDrawing(panel, panels, style))), width: PAGE_WIDTH };
}
