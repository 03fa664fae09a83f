import type { Context } from '../canvas/page.ts';
import type { Box } from '../canvas/stamps.ts';
import { type Glyph, glyphsOf, paintCentred, widthOf } from '../canvas/text.ts';
import { mix, type Theme } from '../canvas/theme.ts';
import type { Label, Point } from '../descriptions.ts';
import { between, boxAround, contains, cornersOf, distance, grown, overlaps } from './geometry.ts';
import { MARKER_RADIUS } from './markers.ts';

const FONT = { size: 30 };
const CELL = 8;
/** Captions of points closer than this could not be told apart. */
const MIN_SEPARATION = 16;
const MAX_CAPTIONS = 40;
const LINE_COST = 1;
const MARKER_COST = 25;
/** In order of preference. */
const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];

interface Caption {
  box: Box;
  glyphs: Glyph[];
  colour: string;
}

/** Finds room for text in a plot: inside its area, clear of other text, and over as little of the data as it can. */
export class Captions {
  readonly placed: Caption[] = [];
  private readonly anchors: Point[] = [];
  private readonly columns: number;
  /** The cost of covering each small square of the area. */
  private readonly costs: Uint8Array;

  constructor(private readonly area: Box) {
    this.columns = Math.ceil(area.right / CELL) + 1;
    this.costs = new Uint8Array(this.columns * (Math.ceil(area.bottom / CELL) + 1));
  }

  avoidLines(lines: Point[][]): void {
    for (const line of lines) {
      for (let at = 1; at < line.length; at++) {
        const steps = Math.ceil(distance(line[at - 1], line[at]) / CELL);
        for (let step = 0; step < steps; step++) this.occupy(between(line[at - 1], line[at], step / steps), LINE_COST);
      }
    }
  }

  avoidMarker(at: Point): void {
    for (const point of [at, ...cornersOf(boxAround(at, MARKER_RADIUS / 2))]) this.occupy(point, MARKER_COST);
  }

  /** Beside a point, or left out if there is no room. */
  addBeside(anchor: Point, label: Label, colour: string): void {
    if (this.placed.length >= MAX_CAPTIONS) return;
    if (this.anchors.some((other) => distance(other, anchor) < MIN_SEPARATION)) return;
    const glyphs = glyphsOf(label, FONT);
    const [halfWidth, halfHeight] = [widthOf(glyphs) / 2 + 4, 0.6 * FONT.size];
    let best: { box: Box; cost: number } | undefined;
    for (const [rank, [dx, dy]] of DIRECTIONS.entries()) {
      const clearance = MARKER_RADIUS + (dx !== 0 && dy !== 0 ? 1 : 7);
      const centre: Point = [anchor[0] + dx * (halfWidth + clearance), anchor[1] + dy * (halfHeight + clearance)];
      const box = boxAround(centre, halfWidth, halfHeight);
      const cost = this.costOf(box) + rank / 4;
      if (cost < (best?.cost ?? Infinity)) best = { box, cost };
    }
    if (!best) return;
    this.placed.push({ box: best.box, glyphs, colour });
    this.anchors.push(anchor);
  }

  /** Centred on a point, and only where it covers nothing and has space around it. */
  addOver(centre: Point, glyphs: Glyph[], colour: string): boolean {
    const box = boxAround(centre, widthOf(glyphs) / 2 + 5, 0.56 * glyphs[0].size);
    if (this.costOf(grown(box, 14)) > 0) return false;
    this.placed.push({ box, glyphs, colour });
    return true;
  }

  paint(context: Context, theme: Theme): void {
    for (const { box, glyphs, colour } of this.placed) {
      context.beginPath();
      context.roundRect(box.left, box.top, box.right - box.left, box.bottom - box.top, 8);
      context.fillStyle = `${theme.background}c0`;
      context.fill();
      paintCentred(
        context,
        glyphs,
        (box.left + box.right) / 2,
        (box.top + box.bottom) / 2 - 1,
        mix(colour, theme.ink, 0.25),
      );
    }
  }

  private occupy(point: Point, cost: number): void {
    if (!contains(this.area, point)) return;
    const cell = Math.floor(point[1] / CELL) * this.columns + Math.floor(point[0] / CELL);
    this.costs[cell] = Math.max(this.costs[cell], cost);
  }

  private costOf(box: Box): number {
    if (!cornersOf(box).every((corner) => contains(this.area, corner))) return Infinity;
    if (this.placed.some((caption) => overlaps(caption.box, box))) return Infinity;
    let cost = 0;
    for (let row = Math.round(box.top / CELL); row < Math.round(box.bottom / CELL); row++) {
      for (let column = Math.round(box.left / CELL); column < Math.round(box.right / CELL); column++) {
        cost += this.costs[row * this.columns + column];
      }
    }
    return cost;
  }
}
