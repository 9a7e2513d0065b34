import { boundsOf } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { multiplesOf } from '../../format';
import type { Box } from '../viewport';
import { ALARM, CAUTION, CHALK, INK, type Painter } from './painter';

export interface Hatch {
  colour: string;
  opacity: number;
  outline: string;
  /** 1 rises to the right, and -1 falls: the direction tells hatches apart without their colour. */
  slope: 1 | -1;
}

/** Faint and without a hue, since it may cover a whole floor whose colours must still be read. */
export const JAMMED_HATCH: Hatch = { colour: CHALK, opacity: 0.3, outline: ALARM, slope: 1 };
export const FAILING_HATCH: Hatch = { colour: CAUTION, opacity: 0.95, outline: CAUTION, slope: -1 };

const SPACING = 8;

export function paintHatch(painter: Painter, polygons: Point[][], within: Box, hatch: Hatch): void {
  const bounds = boundsOf(polygons.flat());
  if (!bounds) return;
  // Stripes are costly to draw, so they reach no further than needed. They stay where they are on the screen.
  const [top, bottom] = [Math.max(within.y, bounds.minY), Math.min(within.y + within.height, bounds.maxY)];
  const [left, right] = [Math.max(within.x, bounds.minX), Math.min(within.x + within.width, bounds.maxX)];
  const [atTop, atBottom] = [top, bottom].map((y) => -hatch.slope * y);
  const stripes = (shift: number): Point[][] =>
    multiplesOf(SPACING, left - Math.max(atTop, atBottom) - SPACING, right - Math.min(atTop, atBottom)).map(
      (x) => [
        { x: x + shift + atTop, y: top },
        { x: x + shift + atBottom, y: bottom },
      ],
    );
  // Each stripe has a shadow, so that it shows on light colours too.
  painter.clipped(polygons, () => {
    painter.lines(stripes(1.5), { stroke: INK, width: 1, opacity: 0.26 });
    painter.lines(stripes(0), { stroke: hatch.colour, width: 1, opacity: hatch.opacity });
  });
  painter.polygons(polygons, { stroke: hatch.outline, width: 1.4 });
}
