import { cached, formatLength, groupBy, InputError, METRES_PER, type LengthUnit } from '../../../base';
import type { Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { extentOf, sidesOf } from '../../../tracing/boxes';
import { doubtsAboutLayers } from '../../../tracing/doubts';
import type { Stroke } from '../../../tracing/drawn-lines';
import type { LineGroup } from '../../../tracing/layers';
import { namingOf } from '../../../tracing/layers/names';
import { traceWalls } from '../../../tracing/trace';
import { MASONRY_FROM_M } from '../../../tracing/wall-materials';
import { flagHint } from '../options';
import type { SheetReader, TracedPage } from '../sheets/reader';
import { BY_THICKNESS, type ImportOptions } from '../types';
import { sizeText } from '../wording';
import { backdropOf, frameOf } from './backdrop';
import type { Drawing } from './drawing';
import { layersOf, leaveOutOthers, listed, type JudgedLayer } from './layers';
import { select, type Selection } from './selection';
import { scaled, seenStrokes, withoutDropped } from './strokes';
import { UNIT_NAMES } from './units';

/** Where the options give no walls, the first warning says why. */
export function drawingReader(drawing: Drawing): SheetReader {
  let frame: Bounds | undefined;
  const judged = new Map<LengthUnit | undefined, JudgedLayer[]>();
  const selected = (options: ImportOptions): Selection => {
    const layers = cached(judged, options.units, () => layersOf(drawing, options.units));
    return select(drawing, options, layers);
  };
  const shown = (): Stroke[] =>
    seenStrokes(drawing.entities.filter(({ layer }) => !drawing.hiddenLayers.has(layer)));
  // Slow and independent of the options, so it is worked out once, and only for a review.
  const frameOnce = (): Bounds =>
    (frame ??= frameOf(
      shown(),
      selected({}).parts.map(({ bounds }) => bounds),
    ));

  const trace = (_page: number, options: ImportOptions): TracedPage => {
    const selection = selected(options);
    const { inspection } = selection;
    if (inspection.layers.length === 0) {
      const others = drawing.leftOut.phrases().join('; ') || 'nothing';
      throw new InputError(`The drawing has no lines in model space. It holds ${others}.`);
    }
    const traced: TracedPage = {
      get frame() {
        return frameOnce();
      },
      yDown: false,
      metresPerUnit: METRES_PER[inspection.units],
      structures: [],
      fromPixels: false,
      layers: inspection.layers,
      drawing: inspection,
      labels: drawing.labels,
      facts: [],
      warnings: [],
      leftOut: selection.leftOut,
      backdrop: () => backdropOf(shown(), frameOnce()),
    };
    try {
      traced.structures = structuresOf(selection, options);
      describe(selection, options, traced);
      const advice = `If that is the building, choose it too${flagHint(options, '--layers')}.`;
      if (!options.layers && options.crop === undefined)
        traced.warnings.push(...doubtsAboutLayers(traced.structures, passedOver(drawing, selection), advice));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      traced.warnings.push(error.message);
    }
    traced.leftOut.addAll(drawing.leftOut);
    return traced;
  };
  return { format: 'dxf', pages: [{ number: 1, description: 'Model space', showsPlan: true }], trace };
}

function structuresOf(selection: Selection, options: ImportOptions): Structure[] {
  const { inspection, layers, leftOut } = selection;
  if (layers.length === 0)
    throw new InputError(
      `No layer looks like walls. Choose from ${listed(inspection.layers)}${flagHint(options, '--layers')}.`,
    );
  const metres = METRES_PER[inspection.units];
  const placed = ({ x, y }: Point): Point => ({ x: x * metres, y: y * metres });
  const lines = selection.lines.map((line) => scaled(line, metres));
  const structures = traceWalls(lines, leftOut);
  if (structures.length > 0) return withoutDropped(structures, (options.drop ?? []).map(placed), leftOut);
  throw new InputError(
    `The chosen layers give no walls: read in ${UNIT_NAMES[inspection.units]}, they measure ${sizeText(sidesOf(extentOf(lines)), options.planUnits)}. Check the units${flagHint(options, '--units')} and the layers${flagHint(options, '--layers')}.`,
  );
}

/** The layers that were not taken, though their names allow it. */
function passedOver({ entities, hiddenLayers }: Drawing, { inspection }: Selection): LineGroup[] {
  const byLayer = groupBy(entities, ({ layer }) => layer);
  return inspection.layers
    .filter(({ name, suggested }) => !suggested && !hiddenLayers.has(name) && !namingOf(name).ruledOut)
    .map(({ name }) => ({
      name,
      strokes: () =>
        seenStrokes(byLayer.get(name) ?? []).map((stroke) => scaled(stroke, METRES_PER[inspection.units])),
    }));
}

function describe(selection: Selection, options: ImportOptions, traced: TracedPage): void {
  const { inspection, layers, views } = selection;
  const { facts, warnings } = traced;
  facts.push(`drawn in ${UNIT_NAMES[inspection.units]}`);
  const byThickness = `drywall, or brick from ${formatLength(MASONRY_FROM_M, options.planUnits)} thick`;
  for (const { name, kind, material } of layers)
    facts.push(`layer "${name}" as ${kind}s of ${material === BY_THICKNESS ? byThickness : material}`);
  leaveOutOthers(layers, traced);

  if (inspection.unitsWarning)
    warnings.push(`${inspection.unitsWarning} Check the size, and the units${flagHint(options, '--units')}.`);
  const unnamed = options.layers
    ? []
    : layers.filter(({ kind, named, suggested }) => kind === 'wall' && suggested && !named);
  if (unnamed.length > 0) {
    const reason = layers.some(({ kind, named }) => kind === 'wall' && named)
      ? `The lines on ${listed(unnamed)} look like walls too, and were taken`
      : `No layer is named for walls, so the lines on ${listed(unnamed)} were taken`;
    warnings.push(`${reason}. Check the result, and the layers${flagHint(options, '--layers')}.`);
  }
  for (const { description, number } of views) {
    warnings.push(
      `One part looks like a section or an elevation, and was left out: ${description}. If it is a floor, crop to it${flagHint(options, `--crop ${number}`)}.`,
    );
  }
}
