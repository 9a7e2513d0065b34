import { InputError } from '../../../base/input-error';
import { METRES_PER } from '../../../base/length-units';
import type { Bounds } from '../../../plan/geometry';
import type { DrawnLine } from '../../../tracing/drawn-lines';
import type { DrawingInspection, DrawingPart, ImportOptions } from '../types';
import type { Drawing } from './drawing';
import { cropped, extentOf } from './extent';
import { chosenLayers, layersOf, type JudgedLayer } from './layers';
import { partsOf } from './parts';
import { layerAt, strokesOf } from './strokes';
import { judgeUnits } from './units';

/** What the options, and the defaults behind them, pick from a drawing. */
export interface Selection {
  inspection: DrawingInspection;
  layers: JudgedLayer[];
  /** In the drawing's units, within the crop. */
  lines: DrawnLine[];
  /** Also where there is just one. */
  parts: DrawingPart[];
}

const MOST_POINTS = 1_000_000;

export function select(drawing: Drawing, options: ImportOptions): Selection {
  const { headerUnits, labels } = drawing;
  const allLayers = layersOf(drawing, options.units);
  const layers = chosenLayers(allLayers, options.layers);
  for (const place of options.take ?? []) {
    const name = layerAt(drawing, place);
    const layer = allLayers.find((one) => one.name === name);
    if (!layer || layers.some((one) => one.name === name)) continue;
    layer.suggested = true;
    layers.push(layer);
  }
  const uncropped = linesOn(drawing, layers);
  const whole = judgeUnits(uncropped, headerUnits, options.units);
  const parts = partsOf(uncropped, labels, METRES_PER[whole.units]);
  const lines = options.crop === undefined ? uncropped : croppedTo(options.crop, uncropped, parts);
  const units = lines === uncropped ? whole : judgeUnits(lines, headerUnits, options.units);
  const inspection = { layers: allLayers, headerUnits, ...units, parts: parts.length > 1 ? parts : [] };
  return { inspection, layers, lines, parts };
}

function linesOn({ entities }: Drawing, layers: JudgedLayer[]): DrawnLine[] {
  const byName = new Map(layers.map((layer) => [layer.name, layer]));
  const lines: DrawnLine[] = [];
  let count = 0;
  for (const entity of entities) {
    const { layer, blockLayer = layer } = entity;
    // The parts of a door or window block are often on layers of their own, such as "JAMB".
    const block = byName.get(blockLayer);
    const chosen = byName.get(layer) ?? (block?.kind === 'wall' ? undefined : block);
    if (!chosen) continue;
    for (const stroke of strokesOf(entity)) {
      lines.push({ ...stroke, kind: chosen.kind, material: chosen.material, mixed: chosen.mixed });
      count += stroke.points.length;
    }
    if (count > MOST_POINTS) {
      throw new InputError(
        `The chosen layers have more than ${MOST_POINTS.toLocaleString('en')} points, which is the limit. Choose fewer layers.`,
      );
    }
  }
  return lines;
}

function croppedTo(crop: Bounds | number, lines: DrawnLine[], parts: DrawingPart[]): DrawnLine[] {
  const box = typeof crop === 'number' ? parts[crop - 1]?.bounds : crop;
  if (!box)
    throw new InputError(`The drawing has no part ${crop}. Its parts are numbered 1 to ${parts.length}.`);
  const kept = cropped(lines, box);
  if (kept.length > 0) return kept;
  const extent = Object.values(extentOf(lines)).map((value) => Number(value.toFixed(1)));
  throw new InputError(
    `The crop holds no lines. In the drawing's own units, the chosen layers span ${extent.join(',')}.`,
  );
}
