import { cached, thinned } from '../../../base';
import type { Offer } from '../../../plan/coverage';
import type { Plan, Point } from '../../../plan/plan';
import { formatArea } from '../../format';
import type { GraphEdge, MapFrame } from '../frame';
import { colourOf } from '../scale';
import { MOST_SPOTS, readingsOfLayer, spotsOf, strongestDbm, type Spot } from '../survey-error';
import { MAPS } from '../table';
import { crossAt, linesToScreen, toScreen, type Viewport } from '../viewport';
import type { ColouredLayer, MapView } from './map-view';
import { ALARM, CHALK, INK, type Painter, type Style } from './painter';

export const GRAPH_CASES: Record<GraphEdge['case'], { label: string; style: Style }> = {
  c: { label: 'c: users interfere', style: { width: 1.2, dash: [1.5, 3.5] } },
  b: { label: 'b: areas overlap', style: { width: 1.4, dash: [7, 4] } },
  a: { label: 'a: hear each other', style: { width: 2 } },
};
export const LINK_STYLE: Style = { width: 1.3, dash: [4, 3] };

const spotsOfLayers = new WeakMap<ColouredLayer, Spot[]>();

const OFFER_RADIUS = 9;
const NEXT_RADIUS = 10;

/** A light line on a dark casing shows on any colour. */
export function paintCased(painter: Painter, lines: Point[][], style: Style): void {
  const { opacity = 1, width = 1 } = style;
  painter.lines(lines, { stroke: INK, width: width + 1.6, opacity: 0.45 * opacity });
  painter.lines(lines, { stroke: CHALK, ...style });
}

/** Edges between radios whose channels are apart recede, and conflicts stand out. */
export function paintGraph(painter: Painter, view: MapView, frame: MapFrame, viewport: Viewport): void {
  const here = (frame.graph ?? []).filter(({ from, to }) =>
    [from, to].every((radio) => frame.radios[radio].floor === view.scene.floorIndex),
  );
  for (const conflict of [false, true]) {
    for (const [name, { style }] of Object.entries(GRAPH_CASES)) {
      const edges = here.filter((edge) => edge.case === name && edge.conflict === conflict);
      const lines = edges.map(({ from, to }) => [frame.radios[from].at, frame.radios[to].at]);
      const look = conflict ? { stroke: ALARM } : { opacity: 0.55 };
      paintCased(painter, linesToScreen(viewport, lines), { ...style, ...look });
    }
  }
}

export function paintLinks(painter: Painter, view: MapView, frame: MapFrame, viewport: Viewport): void {
  const { channel } = view.coloured?.layer.request ?? {};
  const places = new Map(view.scene.clients.map(({ name, at }) => [name, at]));
  const lines = frame.links.flatMap(({ client, server }) => {
    const [from, to] = [places.get(client), frame.radios[server]?.at];
    return from && to && (channel === undefined || channel === frame.radios[server].channel)
      ? [[from, to]]
      : [];
  });
  paintCased(painter, linesToScreen(viewport, lines), LINK_STYLE);
}

/** In the map's own colours, so that a reading that fits melts into it. Hollow where nothing was heard. */
export function paintReadings(painter: Painter, view: MapView, frame: MapFrame, viewport: Viewport): void {
  const { coloured } = view;
  if (!coloured || !frame.readings) return;
  const { measured } = MAPS[coloured.layer.request.kind];
  const spots = cached(spotsOfLayers, coloured, () =>
    spotsOf(readingsOfLayer(frame, coloured.layer.request), measured ?? strongestDbm),
  );
  const radius = Math.max(2, Math.min(6, 0.3 * viewport.pixelsPerM));
  for (const spot of spots) {
    const at = toScreen(viewport, spot);
    const fill = Number.isNaN(spot.value) || !measured ? undefined : colourOf(coloured.scale, spot.value);
    if (measured) painter.circle(at, radius, { fill, stroke: fill ? INK : CHALK, width: radius / 5 });
    else painter.circle(at, radius / 3, { fill: CHALK, stroke: INK, width: 0.7 });
  }
}

/** A hollow marker with a plus, and what it would mend. */
export function paintOffer(
  painter: Painter,
  offer: Offer,
  viewport: Viewport,
  units: Plan['units'],
  prefix = '',
): void {
  const { x, y } = toScreen(viewport, offer.at);
  painter.circle({ x, y }, OFFER_RADIUS, { fill: CHALK, stroke: INK, width: 2 });
  painter.lines(crossAt({ x, y }, 4.5), { stroke: INK, width: 2 });
  const text = `${prefix}+${formatArea(offer.gainM2, units)}`;
  const style = { size: 11, colour: CHALK, bold: true, anchor: 'middle' } as const;
  const width = painter.textWidth(text, style) + 14;
  const { box } = viewport;
  const middle = Math.max(box.x + width / 2, Math.min(box.x + box.width - width / 2, x));
  const plate = { x: middle - width / 2, y: y + OFFER_RADIUS + 4, width, height: 18 };
  painter.box(plate, { fill: INK, opacity: 0.9 }, 9);
  painter.text(text, { x: middle, y: y + OFFER_RADIUS + 13 }, style);
}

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
    const letter = String.fromCharCode(65 + index);
    painter.text(letter, at, { size: 11, colour: INK, bold: true, anchor: 'middle' });
  });
}

export function paintNextPlace(painter: Painter, at: Point, radius: number): void {
  painter.circle(at, radius + 2, { fill: CHALK, opacity: 0.9 });
  painter.circle(at, radius, { stroke: INK, width: 1.5, dash: [3, 2.5] });
}
