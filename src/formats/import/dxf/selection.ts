import { InputError, METRES_PER, Tally } from '../../../base';
import { longerSide, type Bounds } from '../../../plan/geometry';
import { extentOf } from '../../../tracing/boxes';
import type { DrawnLine } from '../../../tracing/drawn-lines';
import { USUAL_MATERIAL } from '../../../tracing/wall-materials';
import type { DrawingInspection, DrawingPart, ImportOptions } from '../types';
import type { Drawing, PlacedEntity } from './drawing';
import { chosenLayers, layersOf, type JudgedLayer } from './layers';
import { cropped, entityAt, strokesOf } from './strokes';
import type { Transform } from './transform';
import { judgeUnits, type UnitsVerdict } from './units';
import { isTelling, plansAmong, type Plans } from './views';

/** What the options, and the defaults behind them, pick from a drawing. Its lines are in the drawing's units, within the crop. */
export interface Selection extends Plans {
  inspection: DrawingInspection;
  layers: JudgedLayer[];
  leftOut: Tally;
}

const MOST_POINTS = 1_000_000;
const LARGEST_SYMBOL_M = 3.2;
/** Line types of axes, and of what lies above or below the plan. The swings of doors have them too. */
const BROKEN_LINE = /dash|hidden|center|dot|phantom|divide|ISO[01]/i;

export function select(
  drawing: Drawing,
  options: ImportOptions,
  judged = layersOf(drawing, options.units),
): Selection {
  const { headerUnits, labels } = drawing;
  const clicked = (options.take ?? []).flatMap((place) => entityAt(drawing, place) ?? []);
  const isClicked = ({ name }: JudgedLayer): boolean => clicked.some(({ layer }) => layer === name);
  const chosen = chosenLayers(judged, options.layers);
  const layers = [
    ...chosen,
    ...judged.filter((layer) => isClicked(layer) && !chosen.some(({ name }) => name === layer.name)),
  ];
  const { lines: uncropped, blocks } = linesOn(drawing, layers, clicked);

  const unitsOf = (lines: DrawnLine[]): UnitsVerdict =>
    judgeUnits(lines.filter(isTelling), headerUnits, options);
  const whole = unitsOf(uncropped);
  for (const block of blocks) setSymbolApart(block, METRES_PER[whole.units]);
  const leftOut = new Tally();
  const plans = plansAmong(uncropped, labels, METRES_PER[whole.units], leftOut, options.planUnits);
  const { crop } = options;
  const isPlan = plans.parts.some(({ number }) => number === crop);
  const uncut = crop === undefined;
  const lines = uncut
    ? plans.lines
    : croppedTo(crop, isPlan ? plans.lines : uncropped, [...plans.parts, ...plans.views]);
  const isWhole = uncut && plans.views.length === 0 && leftOut.phrases().length === 0;
  const inspection = {
    layers: judged.map((layer) => {
      const { name, segments, suggested, kind, material } = layer;
      return { name, segments, suggested: suggested || isClicked(layer), kind, material };
    }),
    headerUnits,
    ...(isWhole ? whole : unitsOf(lines)),
    parts: plans.parts.length > 1 ? plans.parts : [],
  };
  if (uncut) return { ...plans, inspection, layers, leftOut };
  return { ...plans, lines, views: [], inspection, layers, leftOut: new Tally() };
}

/** The lines of the chosen layers. `blocks` groups those on mixed wall layers by block reference. A `clicked` entity is surely a wall. */
function linesOn(
  { entities }: Drawing,
  layers: JudgedLayer[],
  clicked: PlacedEntity[],
): { lines: DrawnLine[]; blocks: DrawnLine[][] } {
  const byName = new Map(layers.map((layer) => [layer.name, layer]));
  const lines: DrawnLine[] = [];
  const blocks = new Map<Transform, DrawnLine[]>();
  let count = 0;
  for (const entity of entities) {
    const { layer, blockLayer = layer } = entity;
    // The parts of a door or window block are often on layers of their own, such as "JAMB".
    const block = byName.get(blockLayer);
    const chosen = byName.get(layer) ?? (block?.kind === 'wall' ? undefined : block);
    if (!chosen) continue;
    const sure = chosen.mixed && clicked.includes(entity);
    const mixed = chosen.mixed && !sure;
    const { kind, material } =
      sure && chosen.kind !== 'wall' ? { kind: 'wall' as const, material: USUAL_MATERIAL.wall } : chosen;
    const doubtful = mixed && kind === 'wall';
    const broken = doubtful && BROKEN_LINE.test(entity.record.text(6) ?? '');
    const own = blocks.get(entity.transform) ?? [];
    if (doubtful && entity.blockLayer !== undefined) blocks.set(entity.transform, own);
    for (const { points, centre } of strokesOf(entity)) {
      if (broken && !centre) continue;
      const line = { points, centre, kind, material, mixed };
      lines.push(line);
      if (doubtful) own.push(line);
      count += points.length;
    }
    if (count > MOST_POINTS) {
      throw new InputError(
        `The chosen layers have more than ${MOST_POINTS.toLocaleString('en')} points, which is the limit. Choose fewer layers.`,
      );
    }
  }
  return { lines, blocks: [...blocks.values()] };
}

/** A small block among walls is furniture, a door or a window. On a mixed layer of doors, only the last two count. */
function setSymbolApart(block: DrawnLine[], metres: number): void {
  if (longerSide(extentOf(block)) * metres > LARGEST_SYMBOL_M) return;
  for (const line of block) Object.assign(line, { kind: 'door', material: USUAL_MATERIAL.door });
}

function croppedTo(crop: Bounds | number, lines: DrawnLine[], parts: DrawingPart[]): DrawnLine[] {
  const box = typeof crop === 'number' ? parts.find(({ number }) => number === crop)?.bounds : crop;
  if (!box)
    throw new InputError(`The drawing has no part ${crop}. Its parts are numbered 1 to ${parts.length}.`);
  const kept = cropped(lines, box);
  if (kept.length > 0) return kept;
  const extent = Object.values(extentOf(lines)).map((value) => Number(value.toFixed(1)));
  throw new InputError(
    `The crop holds no lines. In the drawing's own units, the chosen layers span ${extent.join(',')}.`,
  );
}
