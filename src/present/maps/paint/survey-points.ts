import { thinned } from '../../../base';
import type { Point } from '../../../plan/plan';
import type { MapFrame } from '../frame';
import { MOST_SPOTS } from '../survey-error';
import { toScreen, type Viewport } from '../viewport';
import { CHALK, INK, type Painter } from './painter';

const NEXT_RADIUS = 10;

export function pointRadius({ pixelsPerM }: Pick<Viewport, 'pixelsPerM'>): number {
  return Math.max(2.5, Math.min(6, 0.3 * pixelsPerM));
}

export function paintSurveyedPoints(painter: Painter, { points = [] }: MapFrame, viewport: Viewport): void {
  const radius = pointRadius(viewport);
  for (const point of thinned(points, MOST_SPOTS)) {
    const at = toScreen(viewport, point);
    painter.circle(at, radius, { fill: CHALK, stroke: INK, width: radius / 4 });
    painter.circle(at, radius / 3, { fill: INK });
  }
}

/** Dashed rings, lettered from the best: a number would read as a channel. */
export function paintNextPlaces(painter: Painter, { nextPlaces = [] }: MapFrame, viewport: Viewport): void {
  nextPlaces.forEach((place, index) => {
    const at = toScreen(viewport, place);
    paintNextPlace(painter, at, NEXT_RADIUS);
    painter.text(String.fromCharCode(65 + index), at, {
      size: 11,
      colour: INK,
      bold: true,
      anchor: 'middle',
    });
  });
}

export function paintNextPlace(painter: Painter, at: Point, radius: number): void {
  painter.circle(at, radius + 2, { fill: CHALK, opacity: 0.9 });
  painter.circle(at, radius, { stroke: INK, width: 1.5, dash: [3, 2.5] });
}
