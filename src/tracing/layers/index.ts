import { isInside, padded } from '../../plan/geometry';
import { boxOf } from '../boxes';
import type { LayerKind, Stroke } from '../drawn-lines';
import { midpointOf, totalLengthM, unlessTooDense, type Piece } from '../piece';
import { USUAL_MATERIAL } from '../wall-materials';
import { namingOf, type Naming } from './names';
import { closesRoom, hasLeaf, panesOf, reach, repeats, Shapes, standsInDoorway } from './shapes';

/** A named group of lines: a layer, or all that is drawn with one pen. */
export interface LineGroup {
  name: string;
  /** In metres. Not asked of a group that its name rules out. */
  strokes(): Stroke[];
}

export interface Verdict {
  /** Whether to take it. */
  suggested: boolean;
  /** What it becomes if it is taken. */
  kind: LayerKind;
  material: string;
  /** Whether its name tells its kind. */
  named: boolean;
  /** Whether it is suggested for its shapes alone. Its lines are then `mixed`. */
  mixed: boolean;
}

interface Layer {
  naming: Naming;
  strokes: () => Stroke[];
  shapes: () => Shapes;
  takenAs?: LayerKind;
}

/** Where nothing shows walls, the layers with this share of the fullest one's lines are tried. */
const FALLBACK_SHARE = 0.25;
/** Of a layer's long lines, the share that must be faces of walls: if it holds the building, and if it adds to it. */
const [SOME_FACES, MOSTLY_FACES] = [0.2, 0.55];
const SOME_PANES = 0.08;
/** A door that stands in no other wall vouches for this much of a layer's walls. */
const WALL_PER_DOOR_M = 40;
const LEAST_BUILDING_M = 12;

/** Which groups hold the walls, doors and windows, by their names and their shapes: a verdict for each. */
export function judgeLayers(groups: LineGroup[]): Verdict[] {
  const layers = groups.map((group): Layer => {
    let shapes: Shapes | undefined;
    return {
      naming: namingOf(group.name),
      strokes: () => group.strokes(),
      shapes: () => (shapes ??= new Shapes(group.strokes())),
    };
  });
  const possible = layers.filter(({ naming }) => !naming.ruledOut);
  takeNamed(possible);
  const unknown = (): Layer[] => possible.filter(({ naming, takenAs }) => !naming.kind && !takenAs);
  const candidates = unknown().filter(({ naming }) => !naming.faint);
  takeWallShapes(candidates, possible);
  const guessed = possible.some(({ takenAs }) => takenAs === 'wall') ? [] : fullestOf(unknown());
  for (const layer of guessed) layer.takenAs = 'wall';
  for (const layer of unknown()) layer.takenAs = unlessTooDense(() => openingsShown(layer, possible));
  return layers.map((layer) => {
    const { naming, takenAs } = layer;
    const kind = takenAs ?? naming.kind ?? 'wall';
    return {
      suggested: !!takenAs,
      kind,
      material: naming.material ?? USUAL_MATERIAL[kind],
      named: !!naming.kind,
      mixed: !!takenAs && !naming.kind && !(kind === 'wall' && naming.material) && !guessed.includes(layer),
    };
  });
}

function shapesOf(layers: Layer[], ...kinds: LayerKind[]): Shapes[] {
  return layers.filter(({ takenAs }) => takenAs && kinds.includes(takenAs)).map((layer) => layer.shapes());
}

function linesOf(layers: Shapes[]): Piece[] {
  return layers.flatMap(({ lines }) => lines);
}

/** Whether most of the pieces' length lies within the box around the others. */
function liesWithin(pieces: Piece[], others: Piece[]): boolean {
  const box = padded(boxOf(others.flatMap(({ from, to }) => [from, to])), 1);
  return isMostly(pieces, (piece) => isInside(box, midpointOf(piece)));
}

function isMostly(pieces: Piece[], test: (piece: Piece) => boolean): boolean {
  return totalLengthM(pieces.filter(test)) > totalLengthM(pieces) / 2;
}

/** "Walls in section" are the walls, unless others are named plainly and these lie elsewhere. */
function takeNamed(layers: Layer[]): void {
  for (const layer of layers) if (!layer.naming.section) layer.takenAs = layer.naming.kind;
  const cut = layers.filter(({ naming }) => naming.section && naming.kind);
  const plain = cut.length > 0 ? linesOf(shapesOf(layers, 'wall')) : [];
  for (const layer of cut) {
    const { lines } = layer.shapes();
    if (plain.length === 0 || liesWithin(lines, plain) || liesWithin(plain, lines))
      layer.takenAs = layer.naming.kind;
  }
}

/** The layer with the most walls first, since the others are judged against it. */
function takeWallShapes(candidates: Layer[], all: Layer[]): void {
  const ranked = candidates.map((layer) => ({
    layer,
    wallsM: unlessTooDense(() => totalLengthM(layer.shapes().walls)) ?? 0,
  }));
  for (const { layer } of ranked.sort((a, b) => b.wallsM - a.wallsM))
    if (unlessTooDense(() => showsWalls(layer, all))) layer.takenAs = 'wall';
}

/** It holds the building, or adds rooms to the one that is known. */
function showsWalls({ naming: { material }, shapes }: Layer, all: Layer[]): boolean {
  const own = shapes();
  if (own.walls.length === 0 && !material) return false;
  const known = linesOf(shapesOf(all, 'wall'));
  const fixed = shapesOf(all, 'wall', 'window');
  const added = own.walls.filter((wall) => !repeats(wall, fixed));
  const addedM = totalLengthM(added);
  const faceShare = (2 * addedM) / own.lengthM;
  const isLargest = addedM >= Math.max(LEAST_BUILDING_M, totalLengthM(known) / 2);
  if (faceShare >= SOME_FACES && isLargest && (known.length === 0 || liesWithin(known, own.lines)))
    return true;
  if (known.length === 0 || (faceShare < MOSTLY_FACES && !material)) return false;

  const doors = all
    .flatMap((one) => (one.takenAs === 'wall' ? [] : one.shapes().swings))
    .filter((swing) => !reach(fixed, swing[0]) && standsInDoorway(swing, [own, ...fixed]));
  if (doors.length >= Math.max(1, addedM / WALL_PER_DOOR_M)) return true;
  const closes = (piece: Piece): boolean => closesRoom(piece, fixed);
  if (faceShare < MOSTLY_FACES) return material === 'drywall' && isMostly(own.lines, closes);
  return material ? liesWithin(added, known) : isMostly(added, closes);
}

function fullestOf(layers: Layer[]): Layer[] {
  const counts = layers.map((layer) => layer.strokes().length);
  const least = counts.reduce((most, count) => Math.max(most, FALLBACK_SHARE * count), 1);
  return layers.filter((_, at) => counts[at] >= least);
}

function openingsShown({ naming, shapes }: Layer, all: Layer[]): LayerKind | undefined {
  const own = shapes();
  const fixed = shapesOf(all, 'wall', 'window');
  const openings = shapesOf(all, 'door', 'window');
  const doors = own.swings.filter(
    (swing) => standsInDoorway(swing, fixed) && hasLeaf(swing, [own, ...openings]),
  );
  if (doors.length > own.swings.length / 4) return 'door';
  const panes = naming.dashed ? [] : panesOf(own, shapesOf(all, 'wall'));
  const added = panes.filter((pane) => !reach(openings, midpointOf(pane)));
  return totalLengthM(added) > SOME_PANES * own.lengthM ? 'window' : undefined;
}
