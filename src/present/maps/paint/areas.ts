import { boundsOf, centreOf, isInside, polygonContains } from '../../../plan/geometry';
import type { Point, Zone } from '../../../plan/plan';
import { linesToScreen, toPlan, type Viewport } from '../viewport';
import type { Labels } from './labels';
import { isInked, type MapView } from './map-view';
import type { Painter, TextStyle } from './painter';
import { CHALK, INK } from './theme';

/** Zones are dashed and attenuating areas dotted. What is left out of the figures is washed out. */
export function paintAreas(painter: Painter, view: MapView, viewport: Viewport): void {
  const ink = isInked(view) ? INK : view.theme.foreground;
  for (const { polygon } of view.scene.floor.areas) {
    const outline = linesToScreen(viewport, [polygon]);
    painter.polygons(outline, { fill: ink, opacity: 0.16 });
    painter.polygons(outline, { stroke: ink, width: 1, dash: [2, 2], opacity: 0.7 });
  }
  for (const { polygon, weight } of view.scene.floor.zones) {
    const outline = linesToScreen(viewport, [polygon]);
    if (weight === 0) painter.polygons(outline, { fill: '#9aa0ac', opacity: 0.8 });
    painter.polygons(outline, { stroke: INK, width: 1.5, opacity: 0.55 });
    painter.polygons(outline, { stroke: CHALK, width: 1.5, dash: [6, 4] });
  }
}

export function paintAreaNames(labels: Labels, view: MapView, viewport: Viewport): void {
  const { zones, areas, structures } = view.scene.floor;
  const rooms = new Set(structures.map(({ name }) => name?.toLowerCase()));
  const named = [
    // A zone is often named after its room, whose label then serves both.
    ...zones
      .filter(({ name, weight, noAp }) => weight !== 1 || noAp || !rooms.has(name.toLowerCase()))
      .map((zone) => ({ name: zoneLabel(zone), polygon: zone.polygon })),
    ...structures.flatMap(({ name, points }) => (name ? { name, polygon: points } : [])),
    ...areas,
  ];
  const styleAt = (centre: Point): TextStyle => {
    const colour = colourAgainst(view, toPlan(viewport, centre));
    return { size: 10.5, colour, anchor: 'middle', opacity: 0.8 };
  };
  for (const { name, polygon } of named) {
    const [outline] = linesToScreen(viewport, [polygon]);
    const bounds = boundsOf(outline);
    if (!bounds || bounds.maxY - bounds.minY < 16) continue;
    const { x, y } = centreOf(bounds);
    const centres = [y, bounds.minY + 13, bounds.maxY - 13]
      .map((height) => ({ x, y: height }))
      .filter((centre) => polygonContains(outline, centre.x, centre.y));
    labels.plain(name, centres, bounds.maxX - bounds.minX - 8, styleAt);
  }
}

function zoneLabel({ name, weight, noAp }: Zone): string {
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
