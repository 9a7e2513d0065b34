import type { AccessPoint, Point, Radio } from '../../plan/plan';
import { multiplesOf } from '../format';
import { toScreen, type Viewport } from '../viewport';
import type { Labels } from './labels';
import type { MapView } from './map-view';
import type { Painter } from './painter';
import { CHALK, INK } from './theme';

const NEIGHBOUR = '#e4e7ec';
const LEAST_RADIUS_FOR_TEXT = 6.5;
const LEAST_RADIUS_FOR_NUMBERS = 8;
const MOST_NAMES_ON_A_SMALL_MAP = 16;
/** On a smaller map, the names of clients and rooms would hide the colours. */
export const LEAST_PIXELS_PER_M_FOR_DETAIL = 8;

/** Markers shrink as the building gets small on the screen. */
export function markerRadius({ pixelsPerM }: Viewport): number {
  return Math.max(3, Math.min(11.5, 3.2 * Math.sqrt(pixelsPerM)));
}

/** Access points are discs that show their channel, neighbours are pale squares, and clients are diamonds. */
export function paintDevices(painter: Painter, labels: Labels, view: MapView, viewport: Viewport): void {
  const { numbers } = view.overlays;
  const radius = Math.max(markerRadius(viewport), numbers ? LEAST_RADIUS_FOR_NUMBERS : 0);
  let number = 0;
  const clients = view.scene.clients.map(({ name, at }) => ({ name, at: toScreen(viewport, at) }));
  for (const { at } of clients) {
    const diamond = [0, 90, 180, 270].map((degrees) => toward(at, degrees, 0.6 * radius));
    painter.polygons([diamond], { fill: CHALK, stroke: INK, width: 1.5 });
    labels.reserve(at, 0.6 * radius);
  }
  for (const accessPoint of view.scene.accessPoints) {
    const at = toScreen(viewport, accessPoint.at);
    paintAccessPoint(
      painter,
      view,
      accessPoint,
      at,
      radius,
      numbers && !accessPoint.neighbour ? ++number : undefined,
    );
    labels.reserve(at, radius);
  }
  if (!view.overlays.labels || radius < LEAST_RADIUS_FOR_TEXT) return;
  const detailed = viewport.pixelsPerM >= LEAST_PIXELS_PER_M_FOR_DETAIL;
  const named = view.scene.accessPoints.filter((each) => detailed || isOnMap(view, each));
  if (!detailed && named.length > MOST_NAMES_ON_A_SMALL_MAP) return;
  for (const each of named)
    labels.beside(
      each.name,
      toScreen(viewport, each.at),
      radius + 1,
      each.neighbour || !(numbers ?? isOnMap(view, each)),
    );
  if (!detailed) return;
  for (const { name, at } of clients) labels.beside(name, at, 0.6 * radius + 1, true);
}

function channelOf(
  { coloured }: MapView,
  { neighbour }: AccessPoint,
  { name, channel }: Radio,
): number | undefined {
  const instead = neighbour ? undefined : coloured?.layer.request.channels;
  return instead ? instead.find(({ radio }) => radio === name)?.channel : channel;
}

/** Whether it has a radio in the band, and is on the channel or is the radio that the map is limited to. */
function isOnMap(view: MapView, accessPoint: AccessPoint): boolean {
  const { channel, radio: only } = view.coloured?.layer.request ?? {};
  return accessPoint.radios.some(
    (radio) =>
      radio.band === view.band &&
      !radio.off &&
      (channel === undefined || channelOf(view, accessPoint, radio) === channel) &&
      (only === undefined || radio.name === only),
  );
}

function paintAccessPoint(
  painter: Painter,
  view: MapView,
  accessPoint: AccessPoint,
  at: Point,
  radius: number,
  number?: number,
): void {
  const radios = accessPoint.radios.filter(({ band, off }) => number ?? (band === view.band && !off));
  const opacity = number || isOnMap(view, accessPoint) ? 1 : 0.45;

  for (const { antenna } of radios) {
    if (!(view.scene.beams[antenna.pattern] ?? antenna.directionDeg !== 0)) continue;
    const arc = multiplesOf(8, -32, 32).map((degrees) =>
      toward(at, antenna.directionDeg + degrees, 2.7 * radius),
    );
    painter.polygons([[at, ...arc]], { fill: CHALK, stroke: INK, width: 1, opacity: 0.6 * opacity });
  }
  const width = Math.max(1, radius / 6);
  if (accessPoint.neighbour) {
    const box = { x: at.x - 0.9 * radius, y: at.y - 0.9 * radius, width: 1.8 * radius, height: 1.8 * radius };
    painter.box(box, { fill: NEIGHBOUR, stroke: INK, width: 1, opacity }, radius / 3);
  } else {
    painter.circle(at, radius + width, { fill: INK, opacity: 0.25 * opacity });
    painter.circle(at, radius, { fill: INK, stroke: CHALK, width, opacity });
  }
  if (radius < LEAST_RADIUS_FOR_TEXT || radios.length === 0) return;
  const text = String(number ?? channelOf(view, accessPoint, radios[0]) ?? '?');
  const size = radius * (text.length > 2 ? 0.85 : 1.05);
  painter.text(text, at, {
    size,
    colour: accessPoint.neighbour ? INK : CHALK,
    bold: true,
    anchor: 'middle',
    opacity,
  });
}

/** Clockwise from up. */
function toward({ x, y }: Point, degrees: number, length: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: x + length * Math.sin(radians), y: y - length * Math.cos(radians) };
}
