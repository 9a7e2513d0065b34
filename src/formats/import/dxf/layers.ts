import { closest } from 'fastest-levenshtein';
import { groupBy, InputError, METRES_PER, sum, type LengthUnit } from '../../../base';
import { builtInMaterials } from '../../../plan/materials';
import { isSmallCurve } from '../../../tracing/clutter';
import type { Stroke } from '../../../tracing/drawn-lines';
import { judgeLayers, type Verdict } from '../../../tracing/layers';
import { namingOf } from '../../../tracing/layers/names';
import { BY_THICKNESS, USUAL_MATERIAL } from '../../../tracing/wall-materials';
import type { TracedPage } from '../sheets/reader';
import type { DrawingLayer, LayerChoice } from '../types';
import type { Drawing } from './drawing';
import { scaled, seenStrokes } from './strokes';
import { judgeUnits } from './units';

export type JudgedLayer = DrawingLayer & Verdict;

/** With fewer objects, the layers that are named for walls do not tell the units. */
const TELLING_OBJECTS = 30;
const MOST_LISTED = 20;

/** The layers that draw lines, the suggested ones first. */
export function layersOf(drawing: Drawing, units?: LengthUnit): JudgedLayer[] {
  const { entities, hiddenLayers } = drawing;
  const counts = new Map<string, number>();
  for (const { layer, blockLayer = layer } of entities) {
    counts.set(layer, (counts.get(layer) ?? 0) + 1);
    if (blockLayer !== layer) counts.set(blockLayer, (counts.get(blockLayer) ?? 0) + 1);
  }
  const names = [...counts.keys()];
  const walls = names.filter(namesWalls);
  const onlyHidden = walls.length > 0 && walls.every((name) => hiddenLayers.has(name));
  const shown = names.filter((name) => !hiddenLayers.has(name) || (onlyHidden && namingOf(name).kind));

  const byLayer = groupBy(entities, ({ layer }) => layer);
  const strokesOn = (name: string): Stroke[] => seenStrokes(byLayer.get(name) ?? []);
  let metres = units && METRES_PER[units];
  const likelyMetres = (): number => {
    const telling = sum(walls.map((name) => counts.get(name) ?? 0)) >= TELLING_OBJECTS;
    const lines = shown.flatMap((name) => {
      const { kind, ruledOut } = namingOf(name);
      return ruledOut || (telling && !kind)
        ? []
        : strokesOn(name).map((stroke) => ({ ...stroke, kind: kind ?? 'wall', material: '' }));
    });
    return METRES_PER[judgeUnits(lines, drawing.headerUnits).units];
  };
  const verdicts = judgeLayers(
    shown.map((name) => ({
      name,
      strokes: () => {
        const unit = (metres ??= likelyMetres());
        return strokesOn(name).flatMap((stroke) =>
          isSmallCurve(stroke, unit) ? [] : [scaled(stroke, unit)],
        );
      },
    })),
  );
  const judged = new Map(shown.map((name, at) => [name, verdicts[at]]));
  return [...counts]
    .map(([name, segments]): JudgedLayer => {
      const verdict = judged.get(name) ?? {
        ...judgeLayers([{ name, strokes: () => [] }])[0],
        suggested: false,
      };
      return { name, segments, ...verdict };
    })
    .sort((a, b) => Number(b.suggested) - Number(a.suggested) || b.segments - a.segments);
}

function namesWalls(name: string): boolean {
  const { kind, ruledOut } = namingOf(name);
  return kind === 'wall' && !ruledOut;
}

/** The layers that the choices name, with the chosen kinds and materials; the last choice for a layer counts. */
export function chosenLayers<Layer extends DrawingLayer & { mixed?: boolean }>(
  layers: Layer[],
  choices?: LayerChoice[],
): Layer[] {
  if (!choices) return layers.filter(({ suggested }) => suggested);
  const chosen = new Map<string, Layer>();
  for (const choice of choices) {
    for (const layer of layersNamed(choice.name, layers)) {
      const kind = choice.kind ?? layer.kind;
      const usual = kind === layer.kind ? layer.material : USUAL_MATERIAL[kind];
      const material = knownMaterial(choice.material ?? usual);
      chosen.set(layer.name, { ...layer, kind, material, mixed: layer.mixed && kind === layer.kind });
    }
  }
  return [...chosen.values()];
}

function layersNamed<Layer extends DrawingLayer>(name: string, layers: Layer[]): Layer[] {
  const parts = name
    .normalize('NFC')
    .split(/\*+/)
    .map((part) => part.replace(/[$()+.?[\\\]^{|}]/g, '\\$&'));
  // A bound reference puts its own name before each layer's.
  for (const prefix of ['', '.*(?:\\$\\d+\\$|\\|)']) {
    const pattern = new RegExp(`^${prefix}${parts.join('.*')}$`, 'i');
    const found = layers.filter((layer) => pattern.test(layer.name.normalize('NFC')));
    if (found.length > 0) return found;
  }
  const names = layers.map((layer) => layer.name);
  const advice = names.length > 0 ? ` The nearest is "${closest(name, names)}".` : '';
  throw new InputError(
    `The drawing has no layer "${name}" with lines on it.${advice} Its layers: ${listed(layers)}.`,
  );
}

export function leaveOutOthers(taken: DrawingLayer[], page: Pick<TracedPage, 'layers' | 'leftOut'>): void {
  const others = page.layers.filter(({ name }) => !taken.some((layer) => layer.name === name));
  page.leftOut.add(`other layer(s): ${listed(others)}`, others.length);
}

export function listed(layers: DrawingLayer[]): string {
  const names = layers.slice(0, MOST_LISTED).map(({ name }) => `"${name}"`);
  return names.join(', ') + (layers.length > MOST_LISTED ? ` and ${layers.length - MOST_LISTED} more` : '');
}

function knownMaterial(material: string): string {
  const known = [...builtInMaterials().keys(), BY_THICKNESS];
  if (known.includes(material.toLowerCase())) return material.toLowerCase();
  throw new InputError(`"${material}" is not a built-in material. Choose from ${known.join(', ')}.`);
}
