import { imageSize } from 'image-size';
import type { Bounds } from '../../plan/geometry';
import { formatBand } from '../format';
import { layerCaption, layerTitle } from './captions';
import type { MapFrame } from './frame';
import { unpackGrid, type PixelGrid } from './packed-grid';
import { needsNumbers, paintDeviceKey } from './paint/devices';
import { legendHeight, paintLegend } from './paint/legend';
import { paintBuilding, paintGround, paintScaleBar } from './paint/map';
import {
  pictureBounds,
  USUAL_OVERLAYS,
  type ColouredLayer,
  type MapView,
  type Overlays,
} from './paint/map-view';
import { PAPER, type LoadedPicture, type Painter, type TextStyle } from './paint/painter';
import { dryRun, svgOf } from './paint/svg-painter';
import { heatOf } from './raster/heat';
import { changeScale } from './scale';
import { sceneBounds, type Scene } from './scene';
import { MAPS } from './table';
import { columnsFor, cornersOf, viewportOf } from './viewport';

const MARGIN = 28;
const HEADER_HEIGHT = 62;
const PANE_TITLE_HEIGHT = 26;
const USUAL_WIDTH = 1200;
export const EMPTY_FLOOR: Bounds = { minX: 0, minY: 0, maxX: 30, maxY: 20 };

export interface MapSvgOptions {
  scene: Scene;
  /** With its `grid`. Several layers stand side by side. */
  frame: MapFrame;
  /** The floor's picture, as a data URL. */
  pictureUrl?: string;
  /** One for each layer, where they differ in more than their channel. */
  titles?: string[];
  overlays?: Partial<Overlays>;
  width?: number;
}

/** A picture that stands alone: title, maps, scale bar and legend. */
export function mapSvg({ scene, frame, pictureUrl, titles, overlays, width }: MapSvgOptions): string {
  const picture = pictureUrl === undefined ? undefined : loadPicture(pictureUrl);
  const view: MapView = {
    scene,
    band: frame.band,
    frame,
    picture,
    overlays: { ...USUAL_OVERLAYS, ...overlays },
    theme: PAPER,
  };
  const layers = colourLayers(scene, frame, frame.grids?.map(unpackGrid) ?? [], true);
  const views = layers.length > 0 ? layers.map((coloured) => ({ ...view, coloured })) : [view];
  return sheetSvg(views, sceneBounds(scene) ?? pictureBounds(view) ?? EMPTY_FLOOR, titles, width);
}

/** None on a floor without cells. */
export function colourLayers(
  scene: Scene,
  frame: MapFrame,
  grids: PixelGrid[],
  smooth: boolean,
): ColouredLayer[] {
  const served = grids.filter(({ cellCount }) => cellCount > 0);
  if (served.length === 0) return [];
  return frame.layers.map((layer) => {
    const row = MAPS[layer.request.kind];
    const change = layer.request.change && row.change;
    const scale = change ? changeScale(layer, change.leastSpan) : row.scale({ ...frame, scene });
    return { layer, scale, heats: served.map((grid) => heatOf(grid, layer, scale, smooth)) };
  });
}

/** Several maps differ in their channels, so only their kind is named. */
export function sheetTitle(views: MapView[]): string | undefined {
  const request = views[0].coloured?.layer.request;
  return request && layerTitle(views.length > 1 ? { kind: request.kind } : request);
}

export function sheetSvg(views: MapView[], bounds: Bounds, titles?: string[], width = USUAL_WIDTH): string {
  const [{ scene, band, coloured, theme, frame, overlays }] = views;
  const several = views.length > 1;
  const inner = width - 2 * MARGIN;
  const columns = views.length === 2 ? 2 : columnsFor(views.length, bounds, inner, 0.8 * inner);
  const paneWidth = inner / columns;
  const aspect = (bounds.maxY - bounds.minY) / (bounds.maxX - bounds.minX) || 1;
  const mapHeight = Math.round(
    0.93 * paneWidth * Math.max(0.15, Math.min(1.1, aspect)) + (several ? 30 : 64),
  );
  const paneHeight = mapHeight + (several ? PANE_TITLE_HEIGHT : 0);
  const legendTop = MARGIN + HEADER_HEIGHT + Math.ceil(views.length / columns) * paneHeight;
  const keyTop = legendTop + legendHeight(views, inner);
  const box = { x: 0, y: 0, width: paneWidth, height: mapHeight };
  const hasKey = !several && !overlays.numbers && needsNumbers(views[0], viewportOf(bounds, box));
  const paintKey = (painter: Painter): number =>
    hasKey ? paintDeviceKey(painter, views[0], { x: MARGIN, y: keyTop }, inner) : 0;
  const height = keyTop + dryRun(paintKey) + MARGIN;

  const title = [scene.site, sheetTitle(views) ?? titles?.[0]].filter(Boolean).join(': ');
  const scope = scene.floorNames.length > 1 ? 'All floors: ' : '';
  const figures = frame?.change?.headline ?? (coloured && !several && scope + layerCaption(coloured.layer));
  const bands =
    coloured && MAPS[coloured.layer.request.kind].isOfAllBands && scene.bands.length > 1
      ? 'all bands'
      : formatBand(band);
  const notes = [scene.floor.name, !overlays.numbers && bands, figures];
  const subtitle = [...notes, frame?.coarse && 'coarse grid'].filter(Boolean).join(' · ');

  return svgOf(width, height, `${title}. ${subtitle}`, (painter) => {
    painter.box({ x: 0, y: 0, width, height }, { fill: theme.background });
    painter.text(title, { x: MARGIN, y: MARGIN + 10 }, { size: 20, bold: true, colour: theme.foreground });
    painter.text(subtitle, { x: MARGIN, y: MARGIN + 36 }, { size: 13, colour: theme.muted });
    views.forEach((view, index) => {
      const x = MARGIN + (index % columns) * paneWidth;
      const y = MARGIN + HEADER_HEIGHT - 12 + Math.floor(index / columns) * paneHeight;
      const viewport = viewportOf(bounds, { ...box, x, y: y + paneHeight - mapHeight });
      if (several && view.coloured) {
        const { layer } = view.coloured;
        const centred = (text: string, down: number, style: TextStyle): void =>
          painter.text(text, { x: x + paneWidth / 2, y: y + down }, { ...style, anchor: 'middle' });
        const name = titles?.[index] ?? layerTitle(layer.request);
        centred(name, 12, { size: 13, bold: true, colour: theme.foreground });
        if (layer.request.channel === undefined)
          centred(layerCaption(layer), 29, { size: 11, colour: theme.muted });
      }
      const numbered = hasKey ? { ...view, overlays: { ...overlays, numbers: true } } : view;
      painter.clipped([cornersOf(viewport.box)], () => {
        paintGround(painter, view, viewport);
        paintBuilding(painter, numbered, viewport);
      });
      if (index === views.length - 1) paintScaleBar(painter, view, viewport);
    });
    paintLegend(painter, views, { x: MARGIN, y: legendTop }, inner);
    paintKey(painter);
  });
}

/** A picture that cannot be read is left out; the map is still worth having. */
function loadPicture(url: string): LoadedPicture | undefined {
  try {
    const binary = atob(url.slice(url.indexOf(',') + 1));
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    const { width, height } = imageSize(bytes);
    return { url, aspect: height / width };
  } catch {
    return undefined;
  }
}
