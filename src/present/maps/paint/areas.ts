import { byRow, listsOf, placedIn, type Rows } from '../../../plan/contents';
import { boundsOf, centreOf, isInside, polygonContains } from '../../../plan/geometry';
import type { Point, Shapes, Zone } from '../../../plan/plan';
import { linesToScreen, toPlan, type Viewport } from '../viewport';
import type { Labels } from './labels';
import { isInked, type MapView } from './map-view';
import { CHALK, INK, type Painter, type Style, type TextStyle } from './painter';

/** What each polygon is painted with, bottom to top. Structures are painted as walls instead. */
const STYLES: Rows<Exclude<keyof Shapes, 'structures'>, Style[], [ink: string]> = {
  areas: (_, ink) => [
    { fill: ink, opacity: 0.16 },
    { stroke: ink, width: 1, dash: [2, 2], opacity: 0.7 },
  ],
  zones: ({ weight }) => [
    ...(weight === 0 ? [{ fill: '#9aa0ac', opacity: 0.8 }] : []),
    { stroke: INK, width: 1.5, opacity: 0.55 },
    { stroke: CHALK, width: 1.5, dash: [6, 4] },
  ],
};

/** Where labels compete for room, the earlier row wins. `rooms` are their names in lower case. */
const LABELS: Rows<keyof Shapes, string | undefined, [rooms: Set<string | undefined>]> = {
  zones: zoneLabel,
  structures: ({ name }) => name,
  areas: ({ name }) => name,
};

export function paintAreas(painter: Painter, view: MapView, viewport: Viewport): void {
  const ink = isInked(view) ? INK : view.theme.foreground;
  for (const shape of placedIn(view.scene.floor, listsOf(STYLES))) {
    const outline = linesToScreen(viewport, [shape.points]);
    for (const style of byRow(STYLES, shape, ink)) painter.polygons(outline, style);
  }
}

export function paintAreaNames(labels: Labels, view: MapView, viewport: Viewport): void {
  const { floor } = view.scene;
  // A large floor has tens of thousands of walls without a name, and this runs for every frame.
  const structures = floor.structures.filter(({ name }) => name);
  const rooms = new Set(structures.map(({ name }) => name?.toLowerCase()));
  const styleAt = (centre: Point): TextStyle => {
    const colour = colourAgainst(view, toPlan(viewport, centre));
    return { size: 10.5, colour, anchor: 'middle', opacity: 0.8 };
  };
  for (const shape of placedIn({ ...floor, structures }, listsOf(LABELS))) {
    const name = byRow(LABELS, shape, rooms);
    if (!name) continue;
    const [outline] = linesToScreen(viewport, [shape.points]);
    const bounds = boundsOf(outline);
    if (!bounds || bounds.maxY - bounds.minY < 16) continue;
    const { x, y } = centreOf(bounds);
    const centres = [y, bounds.minY + 13, bounds.maxY - 13]
      .map((height) => ({ x, y: height }))
      .filter((centre) => polygonContains(outline, centre.x, centre.y));
    labels.plain(name, centres, bounds.maxX - bounds.minX - 8, styleAt);
  }
}

function zoneLabel({ name, weight, noAp }: Zone, rooms: Set<string | undefined>): string | undefined {
  // A zone is often named after its room, whose label then serves both.
  if (weight === 1 && !noAp && rooms.has(name.toLowerCase())) return undefined;
  if (weight === 0) return `${name} (excluded)`;
  return [name, weight !== 1 && `×${weight}`, noAp && '(no AP)'].filter(Boolean).join(' ');
}

function colourAgainst(view: MapView, { x, y }: Point): string {
  if (!isInked(view)) return view.theme.foreground;
  if (!view.coloured) return INK;
  const heat = view.coloured.heats.find(({ bounds }) => isInside(bounds, { x, y }));
  if (!heat) return view.theme.foreground;
  const { raster, bounds } = heat;
  const column = Math.floor(((x - bounds.minX) / (bounds.maxX - bounds.minX)) * raster.width);
  const row = Math.floor(((bounds.maxY - y) / (bounds.maxY - bounds.minY)) * raster.height);
  const [red, green, blue, alpha] = raster.data.subarray(4 * (row * raster.width + column));
  if (!alpha) return view.theme.foreground;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 118 ? INK : CHALK;
}
