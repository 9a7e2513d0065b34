import { METRES_PER } from '../../../base';
import { edgesOf, side } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { formatLength, roundStep } from '../../format';
import { bestOffer } from '../offers';
import { boxOf, cropped, linesToScreen, type Viewport } from '../viewport';
import { paintAreaNames, paintAreas } from './areas';
import { paintChanges } from './changes';
import { LEAST_PIXELS_PER_M_FOR_DETAIL, paintDevices } from './devices';
import { FAILING_HATCH, JAMMED_HATCH, paintHatch } from './hatch';
import { Labels } from './labels';
import { pictureBounds, showsMaterials, type ColouredLayer, type MapView } from './map-view';
import {
  paintGraph,
  paintLinks,
  paintNextPlaces,
  paintOffer,
  paintReadings,
  paintSurveyedPoints,
} from './overlays';
import { CHALK, type ImageStyle, type Painter } from './painter';
import { paintWalls } from './walls';

const FADED_PICTURE = 0.5;

/** The picture and the colours: all that lies under the walls. */
export function paintGround(painter: Painter, view: MapView, viewport: Viewport): void {
  const served = linesToScreen(viewport, view.scene.serviceArea.map(anticlockwise));
  const bounds = view.overlays.picture ? pictureBounds(view) : undefined;
  const paintPicture = (style: ImageStyle): void =>
    bounds && view.picture && painter.image(view.picture, boxOf(viewport, bounds), style);

  painter.polygons(served, { fill: view.theme.foreground, opacity: 0.05 });
  if (bounds) painter.box(cropped(boxOf(viewport, bounds), viewport.box), { fill: CHALK });
  const strength = showsMaterials(view) ? FADED_PICTURE : 1;
  paintPicture({ opacity: 0.85 * strength });
  const { coloured } = view;
  if (!coloured) return;
  const { opacity } = view.overlays;
  painter.clipped(served, () => {
    for (const { raster, smooth, bounds } of coloured.heats) {
      const box = boxOf(viewport, bounds);
      // Squares of less than a few screen pixels would come out uneven.
      painter.image(raster, box, { opacity, pixelated: !smooth && box.width > 3 * raster.width });
    }
  });
  // The picture's lines come through again, so that the colours never hide the plan.
  paintPicture({ opacity: 0.45 * opacity * strength, multiply: true });
  painter.clipped(served, () => paintOutlines(painter, view, coloured, viewport));
}

/** Walls, overlays, devices and their names. */
export function paintBuilding(painter: Painter, view: MapView, viewport: Viewport): void {
  paintAreas(painter, view, viewport);
  paintWalls(painter, view, viewport);
  const { frame } = view;
  if (frame) {
    paintReadings(painter, view, frame, viewport);
    paintSurveyedPoints(painter, frame, viewport);
    paintGraph(painter, view, frame, viewport);
    if (view.overlays.links) paintLinks(painter, view, frame, viewport);
    if (frame.change) paintChanges(painter, frame.change.marks, viewport);
  }
  const labels = new Labels(painter, viewport.box);
  paintDevices(painter, labels, view, viewport);
  if (view.overlays.labels && viewport.pixelsPerM >= LEAST_PIXELS_PER_M_FOR_DETAIL)
    paintAreaNames(labels, view, viewport);
  if (frame) paintNextPlaces(painter, frame, viewport);
  const best = frame && bestOffer(frame);
  if (best) paintOffer(painter, best, viewport, view.scene.units, 'Best: ');
}

/** In the lower left corner, in the plan's units. */
export function paintScaleBar(
  painter: Painter,
  { scene, theme }: Pick<MapView, 'theme'> & { scene: Pick<MapView['scene'], 'units'> },
  { box, pixelsPerM }: Viewport,
): void {
  const unitM = METRES_PER[scene.units];
  const lengthM = roundStep(Math.min(110, box.width / 4) / pixelsPerM / unitM) * unitM;
  const [left, y] = [box.x + 14, box.y + box.height - 13];
  const right = left + lengthM * pixelsPerM;
  const text = formatLength(lengthM, scene.units);
  const style = { size: 11, colour: theme.foreground };
  const width = right - left + painter.textWidth(text, style) + 18;
  painter.box({ x: left - 6, y: y - 9, width, height: 18 }, { fill: theme.background, opacity: 0.85 }, 4);
  const bar = [
    { x: left, y: y - 3 },
    { x: left, y: y + 2 },
    { x: right, y: y + 2 },
    { x: right, y: y - 3 },
  ];
  painter.lines([bar], { stroke: theme.foreground, width: 1.2 });
  painter.text(text, { x: right + 6, y }, style);
}

function paintOutlines(painter: Painter, view: MapView, { heats }: ColouredLayer, viewport: Viewport): void {
  const onScreen = (kind: 'thresholdLines' | 'jammed' | 'failing'): Point[][] =>
    heats.flatMap((heat) => linesToScreen(viewport, heat[kind]));
  const opacity = Math.min(0.8, 0.07 * viewport.pixelsPerM) * view.overlays.opacity;
  painter.polygons(onScreen('thresholdLines'), { stroke: CHALK, width: 1, opacity });
  if (view.overlays.jammed) paintHatch(painter, onScreen('jammed'), viewport.box, JAMMED_HATCH);
  paintHatch(painter, onScreen('failing'), viewport.box, FAILING_HATCH);
}

/** Polygons that all turn one way fill as their union. */
function anticlockwise(polygon: Point[]): Point[] {
  const turn = edgesOf(polygon, true).reduce((sum, [a, b]) => sum + side(polygon[0], a, b), 0);
  return turn < 0 ? polygon.toReversed() : polygon;
}
