// A design that is still being searched for.
import type { DesignSketch } from '../../src/plan/coverage';
import {
  boxOf,
  CHALK,
  markerRadius,
  toScreen,
  type MapView,
  type Painter,
  type Viewport,
} from '../../src/present/maps';

const SERVED = [47, 180, 124];
const MARKER = '#12664a';

export function paintServed(
  painter: Painter,
  { served }: DesignSketch,
  { scene }: MapView,
  viewport: Viewport,
): void {
  const floor = served.at(scene.floorIndex);
  if (!floor?.flags.length) return;
  const { columns, rows, flags, bounds } = floor;
  const data = new Uint8ClampedArray(4 * flags.length);
  flags.forEach((flag, index) => {
    const row = rows - 1 - Math.floor(index / columns);
    data.set([...SERVED, 255 * flag], 4 * (row * columns + (index % columns)));
  });
  painter.image({ width: columns, height: rows, data }, boxOf(viewport, bounds), { opacity: 0.55 });
}

export function paintPlaces(
  painter: Painter,
  { places }: DesignSketch,
  { scene }: MapView,
  viewport: Viewport,
): void {
  const radius = 0.8 * markerRadius(viewport);
  for (const { at } of places.filter(({ floor }) => floor === scene.floorIndex)) {
    painter.circle(toScreen(viewport, at), 1.9 * radius, { fill: CHALK, opacity: 0.3 });
    painter.circle(toScreen(viewport, at), radius, { fill: MARKER, stroke: CHALK, width: 2 });
  }
}
