import type { Point } from '../../../plan/plan';
import { isIn, toScreen, type Viewport } from '../viewport';
import { channelOf, paintDevices } from './devices';
import { Labels } from './labels';
import type { MapView } from './map-view';
import type { Painter } from './painter';
import { dryRun } from './svg-painter';

/** More names than this hide the floor, even where each finds room. */
const MOST_NAMES = 12;
const SIZE = 10.5;
const ROW_HEIGHT = 15;
const NUMBER_WIDTH = 22;
const GAP = 18;

/** A picture cannot be zoomed or pointed at, so where names will not do, it has numbers and a key. */
export function needsNumbers(view: MapView, viewport: Viewport): boolean {
  const inSight = view.scene.accessPoints.filter(
    ({ neighbour, at }) => !neighbour && isIn(viewport.box, toScreen(viewport, at)),
  );
  if (!view.overlays.labels || inSight.length === 0) return false;
  if (inSight.length > MOST_NAMES) return true;
  const allNamed = dryRun((painter) =>
    paintDevices(painter, new Labels(painter, viewport.box), view, viewport),
  );
  return !allNamed;
}

/** The name and channel for each number, in columns. Returns the height that it took. */
export function paintDeviceKey(painter: Painter, view: MapView, corner: Point, width: number): number {
  const style = { size: SIZE, colour: view.theme.foreground };
  const entries = view.scene.accessPoints
    .filter(({ neighbour }) => !neighbour)
    .map((accessPoint) => {
      const radios = accessPoint.radios.filter(({ band, off }) => band === view.band && !off);
      const channels = radios.map((radio) => channelOf(view, accessPoint, radio) ?? '?').join(', ');
      return `${accessPoint.name} · ${channels ? `ch ${channels}` : 'off'}`;
    });
  const widest = NUMBER_WIDTH + GAP + Math.max(...entries.map((entry) => painter.textWidth(entry, style)));
  const columns = Math.max(1, Math.floor(width / widest));
  const rows = Math.ceil(entries.length / columns);
  entries.forEach((entry, index) => {
    const x = corner.x + Math.floor(index / rows) * (width / columns) + NUMBER_WIDTH;
    const y = corner.y + ((index % rows) + 1) * ROW_HEIGHT;
    painter.text(String(index + 1), { x: x - 5, y }, { ...style, bold: true, anchor: 'end' });
    painter.text(entry, { x, y }, style);
  });
  return (rows + 0.5) * ROW_HEIGHT;
}
