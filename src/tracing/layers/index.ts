import { sum } from '../../base/statistics';
import { isInside, type Bounds } from '../../plan/geometry';
import { extentOf, padded } from '../boxes';
import type { LayerKind, Stroke } from '../drawn-lines';
import { midpointOf, totalLengthM, type Piece } from '../piece';
import { USUAL_MATERIAL } from '../wall-materials';
import { namingOf, type Naming } from './names';
import { closesRoom, hasLeaf, isHung, panesOf, repeats, Shapes, standsInDoorway } from './shapes';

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
  strokes(): Stroke[];
  shapes(): Shapes;
  takenAs?: LayerKind;
}

/** Where nothing shows walls, the layers with this share of the fullest one's lines are tried. */
const FALLBACK_SHARE = 0.25;
/** Of a layer's long lines, the share that must be faces of walls: if it holds the building, and if it adds to it. */
const [SOME_FACES, MOSTLY_FACES] = [0.2, 0.55];
const SOME_PANES = 0.08;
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
  takeWallShapes(
    unknown().filter(({ naming }) => !naming.faint),
    possible,
  );
  const guessed = possible.some(({ takenAs }) => takenAs === 'wall') ? [] : fullestOf(unknown());
  for (const layer of guessed) layer.takenAs = 'wall';
  takeOpeningShapes(unknown(), possible);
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

function boundsOfLines(layers: Shapes[]): Bounds {
  return extentOf(layers.flatMap(({ lines }) => lines.map(({ from, to }) => ({ points: [from, to] }))));
}

function shareWithin(pieces: Piece[], bounds: Bounds): number {
  return (
    totalLengthM(pieces.filter((piece) => isInside(padded(bounds, 1), midpointOf(piece)))) /
    totalLengthM(pieces)
  );
}

/** "Walls in section" are the walls, unless others are named plainly and these lie elsewhere. */
function takeNamed(layers: Layer[]): void {
  for (const layer of layers) if (!layer.naming.section) layer.takenAs = layer.naming.kind;
  const cut = layers.filter(({ naming }) => naming.section && naming.kind);
  const plain = cut.length > 0 ? shapesOf(layers, 'wall') : [];
  for (const layer of cut) {
    const own = layer.shapes();
    const together = (): boolean =>
      shareWithin(own.lines, boundsOfLines(plain)) > 0.5 ||
      shareWithin(
        plain.flatMap(({ lines }) => lines),
        boundsOfLines([own]),
      ) > 0.5;
    if (plain.length === 0 || together()) layer.takenAs = layer.naming.kind;
  }
}

/** The layer with the most walls first, since the others are judged against it. */
function takeWallShapes(candidates: Layer[], all: Layer[]): void {
  const wallsM = (layer: Layer): number => totalLengthM(layer.shapes().walls);
  for (const layer of candidates.toSorted((a, b) => wallsM(b) - wallsM(a))) {
    const own = layer.shapes();
    const known = shapesOf(all, 'wall');
    const fixed = shapesOf(all, 'wall', 'window');
    const added = own.walls.filter((wall) => !repeats(wall, fixed));
    const addedM = totalLengthM(added);
    const faceShare = (2 * addedM) / own.lengthM;
    if (!(faceShare >= SOME_FACES)) continue;

    const holdsBuilding =
      addedM >= LEAST_BUILDING_M &&
      addedM > sum(known.map(({ lengthM }) => lengthM / 2)) &&
      !(
        shareWithin(
          known.flatMap(({ lines }) => lines),
          boundsOfLines([own]),
        ) < 0.5
      );
    const loose = all
      .flatMap((one) => (one.takenAs === 'wall' ? [] : one.shapes().swings))
      .filter((swing) => !isHung(swing, fixed));
    const doors = loose.filter((swing) => standsInDoorway(swing, [own, ...fixed])).length;
    const addsRooms =
      faceShare >= MOSTLY_FACES &&
      (doors >= Math.max(1, addedM / 40) ||
        totalLengthM(added.filter((wall) => closesRoom(wall, fixed))) > addedM / 2 ||
        (!!layer.naming.material && shareWithin(added, boundsOfLines(known)) > 0.5));
    if (holdsBuilding || addsRooms) layer.takenAs = 'wall';
  }
}

function fullestOf(layers: Layer[]): Layer[] {
  const counts = layers.map((layer) => layer.strokes().length);
  const least = counts.reduce((most, count) => Math.max(most, FALLBACK_SHARE * count), 1);
  return layers.filter((_, at) => counts[at] >= least);
}

function takeOpeningShapes(candidates: Layer[], all: Layer[]): void {
  for (const layer of candidates) {
    const own = layer.shapes();
    const fixed = shapesOf(all, 'wall', 'window');
    const openings = shapesOf(all, 'door', 'window');
    const doors = own.swings.filter(
      (swing) => standsInDoorway(swing, fixed) && hasLeaf(swing, [own, ...openings]),
    );
    const isNew = (pane: Piece): boolean => !openings.some((one) => one.reaches(midpointOf(pane)));
    if (doors.length > own.swings.length / 4) layer.takenAs = 'door';
    else if (
      !layer.naming.dashed &&
      totalLengthM(panesOf(own, shapesOf(all, 'wall')).filter(isNew)) > SOME_PANES * own.lengthM
    )
      layer.takenAs = 'window';
  }
}
