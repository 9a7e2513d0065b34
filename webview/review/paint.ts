import { counted } from '../../src/base';
import type { Review } from '../../src/formats/import/types';
import { boundsOf, distance, edgesOf, pointAlong, type Bounds } from '../../src/plan/geometry';
import { builtInMaterials } from '../../src/plan/materials';
import type { Point } from '../../src/plan/plan';
import {
  ALARM,
  CHALK,
  cornersOf,
  crossAt,
  formatLength,
  INK,
  materialColours,
  PAPER,
  type Painter,
} from '../../src/present/maps';
import { paintCrossHair, paintTag } from '../stage/paint-editing';
import { chosenParts, scaleOf } from './answers';
import type { ReviewState } from './store';
import type { Table } from './table';

/** Lines that are drawn alike, and their entry in the key. */
export interface Strokes {
  label: string;
  colour: string;
  look: 'outline' | 'present' | 'wall' | 'opening' | 'doubt';
  lines: Point[][];
}

export const MATERIALS = [...builtInMaterials().values()];
const OUTLINE = '#0a9f5d';
const DOUBT = '#d6219c';

/** The source on white paper, and over it what was found. That fades while it is out of date. */
export function paintSheet(
  painter: Painter,
  state: ReviewState,
  review: Review,
  strokes: Strokes[],
  table: Table,
): void {
  const { backdrop, answers, status, wallsHidden } = state;
  const paper = table.boxOf(review.frame);
  const shown = wallsHidden ? [] : strokes;
  painter.box(paper, { fill: CHALK, stroke: '#8888' });
  // A drawing's backdrop is pale already.
  const isFaded = shown.length > 0 && !review.drawing;
  if (backdrop?.loaded) painter.image(backdrop.loaded, paper, { opacity: isFaded ? 0.65 : 1 });
  const opacity = status === 'current' || status === 'writing' ? 1 : 0.35;
  const width = Math.min(4.5, Math.max(1.8, 0.1 * table.pixelsPerM));
  for (const { colour: stroke, look, lines: onSheet } of shown) {
    const lines = table.linesToScreen(onSheet);
    if (look === 'outline') painter.lines(lines, { stroke, width: width + 8, opacity: 0.28 * opacity });
    else if (look === 'doubt')
      for (const [at] of lines) painter.circle(at, 11, { stroke, width: 2, opacity });
    else if (look === 'present') painter.lines(lines, { stroke, width: 1.3, dash: [4, 3], opacity });
    else painter.lines(lines, { stroke, width: look === 'wall' ? width : width + 1, opacity });
    if (look === 'opening') painter.lines(lines, { stroke: CHALK, width: width / 3.5, opacity });
  }
  if (typeof answers.crop === 'object') paintCrop(painter, answers.crop, review, table);
  else paintParts(painter, state, review, table);
  for (const sign of ['take', 'drop'] as const)
    for (const place of answers[sign] ?? [])
      if (place.page === review.page && !wallsHidden) paintClick(painter, table.toScreen(place), sign);
}

function paintCrop(painter: Painter, crop: Bounds, { frame }: Review, table: Table): void {
  const [paper, kept] = [table.boxOf(frame), table.boxOf(crop)];
  painter.clipped([cornersOf(paper)], () =>
    painter.polygons([cornersOf(paper), cornersOf(kept).reverse()], { fill: INK, opacity: 0.35 }),
  );
  painter.box(kept, { stroke: PAPER.accent, width: 1.5 });
}

function paintParts(painter: Painter, state: ReviewState, { parts }: Review, table: Table): void {
  const chosen = chosenParts(state);
  for (const { number, bounds } of parts) {
    const { x, y, width, height } = table.boxOf(bounds);
    const isChosen = chosen.includes(number);
    const colour = isChosen ? PAPER.accent : PAPER.muted;
    const box = { x: x - 8, y: y - 8, width: width + 16, height: height + 16 };
    painter.box(box, { stroke: colour, width: isChosen ? 1.5 : 1, dash: isChosen ? undefined : [5, 4] }, 4);
    paintTag(painter, `Part ${number}`, { x: x + width / 2, y: y - 14 }, { fill: colour });
  }
}

function paintClick(painter: Painter, at: Point, sign: 'take' | 'drop'): void {
  painter.circle(at, 6, { fill: sign === 'take' ? PAPER.accent : ALARM, stroke: CHALK });
  painter.lines(crossAt(at, 3).slice(0, sign === 'take' ? 2 : 1), { stroke: CHALK, width: 1.4 });
}

/** What follows the pointer: the wall that a click would drop, a crop, or a measurement. */
export function paintPointing(
  painter: Painter,
  state: ReviewState,
  review: Review,
  table: Table,
  hovered?: Point[],
): void {
  const { tool, sketch, pointer, task } = state;
  if (hovered) painter.lines(table.linesToScreen([hovered]), { stroke: ALARM, width: 10, opacity: 0.6 });
  const points = sketch.length === 1 && pointer ? [sketch[0], pointer] : sketch;
  const bounds = boundsOf(points);
  if (tool === 'crop' && bounds) paintCrop(painter, bounds, review, table);
  if (tool === 'measure' && bounds) {
    const [ends] = table.linesToScreen([points]);
    painter.lines([ends], { stroke: PAPER.accent, width: 2 });
    for (const end of ends) painter.circle(end, 3.5, { fill: CHALK, stroke: PAPER.accent, width: 2 });
    const metres = scaleOf(state, review);
    if (metres && task && ends.length === 2) {
      const { x, y } = pointAlong(ends[0], ends[1], 0.5);
      const length = formatLength(distance(points[0], points[1]) * metres, task.units);
      paintTag(painter, length, { x, y: y - 14 }, { fill: PAPER.accent });
    }
  }
  if (pointer?.keyboard) paintCrossHair(painter, table.toScreen(pointer));
}

/** In the order of painting, and in the colours that the preview will give them. */
export function strokesOf({ task }: ReviewState, review: Review): Strokes[] {
  const { structures, courtyards, frame, metresPerUnit = 1 } = review;
  const closed = (points: Point[]): Point[] => [...points, points[0]];
  const outlines = structures.filter(({ kind }) => kind === 'outline').map(({ points }) => points);
  const present = (task?.present ?? []).map((line) =>
    line.map(({ x, y }) => ({ x: x / metresPerUnit, y: frame.maxY - y / metresPerUnit })),
  );
  const strokes: Strokes[] = [
    { label: 'Outline', colour: OUTLINE, look: 'outline', lines: [...outlines, ...courtyards].map(closed) },
  ];
  const colours = materialColours({ floor: review, materials: MATERIALS });
  for (const noun of ['wall', 'door', 'window'] as const) {
    for (const [material, { colour }] of colours) {
      const lines = structures
        .filter((one) => one.material === material && one.kind === noun)
        .flatMap(({ points }) => edgesOf(points, false));
      const label = counted(lines.length, `${material} ${noun}`);
      strokes.push({ label, colour, look: noun === 'wall' ? noun : 'opening', lines });
    }
  }
  strokes.push({ label: 'In the plan already', colour: INK, look: 'present', lines: present });
  strokes.push({ label: 'To check', colour: DOUBT, look: 'doubt', lines: review.doubtful.map((at) => [at]) });
  return strokes.filter(({ lines }) => lines.length > 0);
}
