import { distance } from '../../../plan/geometry';
import type { AccessPoint, Point, Radio } from '../../../plan/plan';
import { multiplesOf } from '../../format';
import { boxAt, isIn, toScreen, type Viewport } from '../viewport';
import { Labels } from './labels';
import type { MapView } from './map-view';
import { CHALK, INK, type Painter } from './painter';
import { dryRun } from './svg-painter';

const NEIGHBOUR = '#e4e7ec';
const LEAST_RADIUS_FOR_TEXT = 6.5;
const RADIUS_FOR_NUMBERS = 8.5;
const MOST_NAMES_ON_A_SMALL_MAP = 16;
/** On a smaller map, the names of clients and rooms would hide the colours. */
export const LEAST_PIXELS_PER_M_FOR_DETAIL = 8;

/** More names than this hide the floor, even where each finds room. */
const MOST_NAMES = 12;
const KEY_SIZE = 10.5;
const KEY_ROW_HEIGHT = 15;
const KEY_NUMBER_WIDTH = 22;
const KEY_GAP = 18;

/** Markers shrink as the building gets small on the screen. */
export function markerRadius({ pixelsPerM }: Viewport): number {
  return Math.max(3, Math.min(11.5, 3.2 * Math.sqrt(pixelsPerM)));
}

/**
 * Access points are discs that show their channel, neighbours are pale squares, clients are diamonds, and spots are
 * sockets. Returns whether all of ours got their name.
 */
export function paintDevices(painter: Painter, labels: Labels, view: MapView, viewport: Viewport): boolean {
  const { numbers } = view.overlays;
  const radius = numbers ? RADIUS_FOR_NUMBERS : markerRadius(viewport);
  const [spots, clients] = [view.scene.spots, view.scene.clients].map((all) =>
    all.map(({ name, at }) => ({ name, at: toScreen(viewport, at) })),
  );
  for (const { at } of spots) {
    const side = 1.1 * radius;
    painter.box(boxAt(at, side), { fill: CHALK, stroke: INK, width: 1.5 });
    painter.circle(at, side / 6, { fill: INK });
    labels.reserve(at, 0.6 * radius);
  }
  for (const { at } of clients) {
    const diamond = [0, 90, 180, 270].map((degrees) => toward(at, degrees, 0.6 * radius));
    painter.polygons([diamond], { fill: CHALK, stroke: INK, width: 1.5 });
    labels.reserve(at, 0.6 * radius);
  }
  let count = 0;
  const markers = view.scene.accessPoints.map((accessPoint) => {
    const place = toScreen(viewport, accessPoint.at);
    const number = numbers && !accessPoint.neighbour ? ++count : undefined;
    const at = number && isIn(viewport.box, place) ? labels.roomFor(place, radius + 0.5) : place;
    labels.reserve(at, radius);
    if (distance(at, place) > 1) paintLeader(painter, place, at);
    return { accessPoint, at, number };
  });
  for (const { accessPoint, at, number } of markers)
    paintAccessPoint(painter, view, accessPoint, at, radius, number);

  const detailed = viewport.pixelsPerM >= LEAST_PIXELS_PER_M_FOR_DETAIL;
  const named = markers.filter(
    ({ accessPoint, number }) => !number && (detailed || isOnMap(view, accessPoint)),
  );
  const isCrowded = radius < LEAST_RADIUS_FOR_TEXT || (!detailed && named.length > MOST_NAMES_ON_A_SMALL_MAP);
  if (!view.overlays.labels || isCrowded) return false;
  const lettered = named.filter(({ accessPoint: each, at }) =>
    labels.beside(each.name, at, radius + 1, each.neighbour || !isOnMap(view, each)),
  );
  const free = spots.filter(({ at }) => markers.every((marker) => distance(marker.at, at) > radius));
  if (detailed)
    for (const { name, at } of [...clients, ...free]) labels.beside(name, at, 0.6 * radius + 1, true);
  return markers.every(
    (marker) => marker.accessPoint.neighbour || !isIn(viewport.box, marker.at) || lettered.includes(marker),
  );
}

/** From the true place to a marker that had to stand aside. */
function paintLeader(painter: Painter, place: Point, marker: Point): void {
  painter.lines([[place, marker]], { stroke: CHALK, width: 3 });
  painter.lines([[place, marker]], { stroke: INK, width: 1.2 });
  painter.circle(place, 2.2, { fill: INK, stroke: CHALK, width: 0.8 });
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
  const isBare = number !== undefined && !view.coloured;
  const radios = accessPoint.radios.filter(({ band, off }) => isBare || (band === view.band && !off));
  const opacity = isBare || isOnMap(view, accessPoint) ? 1 : 0.45;

  for (const { antenna } of radios) {
    if (!(view.scene.beams[antenna.pattern] ?? antenna.directionDeg !== 0)) continue;
    const arc = multiplesOf(8, -32, 32).map((degrees) =>
      toward(at, antenna.directionDeg + degrees, 2.7 * radius),
    );
    painter.polygons([[at, ...arc]], { fill: CHALK, stroke: INK, width: 1, opacity: 0.6 * opacity });
  }
  const width = Math.max(1, radius / 6);
  if (accessPoint.neighbour) {
    painter.box(boxAt(at, 1.8 * radius), { fill: NEIGHBOUR, stroke: INK, width: 1, opacity }, radius / 3);
  } else {
    painter.circle(at, radius + width, { fill: INK, opacity: 0.25 * opacity });
    painter.circle(at, radius, { fill: INK, stroke: CHALK, width, opacity });
  }
  if (radius < LEAST_RADIUS_FOR_TEXT || (radios.length === 0 && !number)) return;
  const text = String(number ?? channelOf(view, accessPoint, radios[0]) ?? '?');
  const size = radius * (text.length > 2 ? 0.85 : 1.05);
  const colour = accessPoint.neighbour ? INK : CHALK;
  painter.text(text, at, { size, colour, bold: true, anchor: 'middle', opacity });
}

/** Clockwise from up. */
export function toward({ x, y }: Point, degrees: number, length: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: x + length * Math.sin(radians), y: y - length * Math.cos(radians) };
}

/** A picture cannot be zoomed or pointed at, so where names will not do, it has numbers and a key. */
export function needsNumbers(view: MapView, viewport: Viewport): boolean {
  const inSight = view.scene.accessPoints.filter(
    ({ neighbour, at }) => !neighbour && isIn(viewport.box, toScreen(viewport, at)),
  );
  if (!view.overlays.labels || inSight.length === 0) return false;
  if (inSight.length > MOST_NAMES) return true;
  return !dryRun((painter) => paintDevices(painter, new Labels(painter, viewport.box), view, viewport));
}

/** The name and channel for each number, in columns. Returns the height that it took. */
export function paintDeviceKey(painter: Painter, view: MapView, corner: Point, width: number): number {
  const style = { size: KEY_SIZE, colour: view.theme.foreground };
  const entries = view.scene.accessPoints
    .filter(({ neighbour }) => !neighbour)
    .map((accessPoint) => {
      const radios = accessPoint.radios.filter(({ band, off }) => band === view.band && !off);
      const channels = radios.map((radio) => channelOf(view, accessPoint, radio) ?? '?').join(', ');
      return `${accessPoint.name} · ${channels ? `ch ${channels}` : 'off'}`;
    });
  const widest =
    KEY_NUMBER_WIDTH + KEY_GAP + Math.max(...entries.map((entry) => painter.textWidth(entry, style)));
  const columns = Math.max(1, Math.floor(width / widest));
  const rows = Math.ceil(entries.length / columns);
  entries.forEach((entry, index) => {
    const x = corner.x + Math.floor(index / rows) * (width / columns) + KEY_NUMBER_WIDTH;
    const y = corner.y + ((index % rows) + 1) * KEY_ROW_HEIGHT;
    painter.text(String(index + 1), { x: x - 5, y }, { ...style, bold: true, anchor: 'end' });
    painter.text(entry, { x, y }, style);
  });
  return (rows + 0.5) * KEY_ROW_HEIGHT;
}
