import { mean, rounded } from '../../../base';
import { DEFAULTS } from '../../../plan/defaults';
import type { Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { perBand } from '../../../plan/radio-terms';
import { askedScale, FloorBuilder, IN_PLACE, placed, type Placement } from '../floor-builder';
import { clamped, losses, type ImportDraft } from '../import-draft';
import { Json } from '../json';
import type { UnscaledFloor } from '../types';
import { lossPerMetre, type Project } from './project';

/** A floor plan, and how its coordinates become metres. */
export interface Storey {
  floorPlan: Json;
  /** Its record in `buildingFloors`; absent for a floor plan that is in no building. */
  level: Json;
  /** Plan units run down from the top left corner of the picture; the result runs up from its lower left. */
  metres: (point: Point) => Point;
  crop: Bounds;
  builder: FloorBuilder;
}

type Scaled = Pick<Storey, 'floorPlan' | 'metres'>;

/** By the `id` of the floor plan. */
export type FloorsById = Map<string | undefined, Storey>;

/** Alignment points are clicked by hand, so a turn below 2 degrees is their scatter. */
const LEAST_TURN_RAD = (2 * Math.PI) / 180;
/** Between floors that are not above one another, so that none hears the other. */
const APART_DB = 100;

/** The floor plans with a size, building by building and lowest first. */
export function floorPlansOf(project: Project): Json[] {
  const buildings = project.table('buildingFloors').map((level) => level.text('buildingId'));
  const rank = (floorPlan: Json): number[] => {
    const level = levelOf(project, floorPlan);
    return [
      level.present ? buildings.indexOf(level.text('buildingId')) : buildings.length,
      level.number('floorNumber') ?? 0,
    ];
  };
  return project
    .table('floorPlans')
    .filter((floorPlan) => ['width', 'height'].every((key) => (floorPlan.number(key) ?? 0) > 0))
    .sort((a, b) => rank(a)[0] - rank(b)[0] || rank(a)[1] - rank(b)[1]);
}

function levelOf(project: Project, floorPlan: Json): Json {
  return project.referringTo(floorPlan, 'buildingFloors', 'floorPlanId')[0] ?? new Json();
}

function pixelSizeOf(floorPlan: Json): UnscaledFloor {
  const [widthPixels = 0, heightPixels = 0] = [floorPlan.number('width'), floorPlan.number('height')];
  return { name: floorPlan.text('name') ?? '', widthPixels, heightPixels };
}

function statedScale(floorPlan: Json): number | undefined {
  const metres = floorPlan.number('metersPerUnit') ?? 0;
  return metres > 0 ? metres : undefined;
}

export function unscaledFloorsOf(project: Project): UnscaledFloor[] {
  return floorPlansOf(project)
    .filter((floorPlan) => !statedScale(floorPlan))
    .map(pixelSizeOf);
}

/** Adds its floor, with the picture, above the storeys so far. */
export function addStorey(project: Project, floorPlan: Json, below: Storey[], draft: ImportDraft): Storey {
  const size = pixelSizeOf(floorPlan);
  const scale = statedScale(floorPlan) ?? askedScale(size, draft.options);
  const metres = ({ x, y }: Point): Point => ({ x: x * scale, y: (size.heightPixels - y) * scale });
  const low = metres({
    x: floorPlan.number('cropMinX') ?? 0,
    y: floorPlan.number('cropMaxY') || size.heightPixels,
  });
  const high = metres({
    x: floorPlan.number('cropMaxX') || size.widthPixels,
    y: floorPlan.number('cropMinY') ?? 0,
  });
  const crop = { minX: low.x, minY: low.y, maxX: high.x, maxY: high.y };
  const placement = alignment(project, { floorPlan, metres }, below) ?? IN_PLACE;
  const builder = new FloorBuilder(draft, floorPlan.text('name'), placement, 2);
  const storey = { floorPlan, level: levelOf(project, floorPlan), metres, crop, builder };
  if (below.length > 0) stack(project, below[below.length - 1], storey);
  const [first, second] = [floorPlan.text('bitmapImageId'), floorPlan.text('imageId')].filter(Boolean);
  if (first) {
    const image = project.image(first) ?? project.image(second);
    builder.addPicture(image, size.widthPixels * scale, size.heightPixels * scale);
  }
  return storey;
}

/** Ekahau's `height` is taken as the clear height, and `thickness` as that of the slab underfoot. */
function stack(project: Project, below: Storey, { level, builder }: Storey): void {
  const { floor, draft } = builder;
  if (!level.present || level.text('buildingId') !== below.level.text('buildingId')) {
    floor.slabLossDb = perBand(() => APART_DB);
    draft.warn(
      `Floor "${floor.name}" is not in one building with the floor before it, so a slab of ${APART_DB} dB keeps them apart.`,
    );
    return;
  }
  if (builder.placement === IN_PLACE)
    draft.warn(
      `Floor "${floor.name}" has no alignment points, so its picture's lower left corner is at (0, 0).`,
    );
  const thicknessM = level.number('thickness') ?? 0;
  const lossDbPerM = lossPerMetre(project.record('floorTypes', level.text('floorTypeId')));
  if (lossDbPerM && thicknessM > 0)
    floor.slabLossDb = losses(perBand((band) => lossDbPerM[band] * thicknessM));
  const clearM = below.level.number('height');
  below.builder.floor.heightM = clearM
    ? rounded(clamped(clearM + thicknessM, 1, 300), 2)
    : DEFAULTS.floorHeightM;
}

/** Lays a storey on those below, by the alignment points that they share. Undefined without any. */
function alignment(project: Project, storey: Scaled, below: Storey[]): Placement | undefined {
  const pairs = project.table('referencePoints').flatMap((reference) => {
    const on = ({ floorPlan, metres }: Scaled): Point | undefined => {
      const projection = reference
        .list('projections')
        .find((one) => one.text('floorPlanId') === floorPlan.text('id'));
      const point = projection?.at('coord').point();
      return point && metres(point);
    };
    const from = on(storey);
    const [to] = below.flatMap((other) => {
      const point = on(other);
      return point ? [placed(other.builder.placement, point)] : [];
    });
    return from && to ? [{ from, to }] : [];
  });
  return pairs.length > 0 ? bestFit(pairs) : undefined;
}

/** The turn and shift with the least squared error. Each floor keeps its own scale. */
function bestFit(pairs: { from: Point; to: Point }[]): Placement {
  const meanOf = (valueOf: (pair: (typeof pairs)[0]) => number): number => mean(pairs.map(valueOf));
  const a = { x: meanOf(({ from }) => from.x), y: meanOf(({ from }) => from.y) };
  const b = { x: meanOf(({ to }) => to.x), y: meanOf(({ to }) => to.y) };
  const cross = meanOf(({ from, to }) => (from.x - a.x) * (to.y - b.y) - (from.y - a.y) * (to.x - b.x));
  const dot = meanOf(({ from, to }) => (from.x - a.x) * (to.x - b.x) + (from.y - a.y) * (to.y - b.y));
  const fitted = pairs.length > 1 ? Math.atan2(cross, dot) : 0;
  const turnRad = Math.abs(fitted) < LEAST_TURN_RAD ? 0 : fitted;
  const turned = placed({ ...IN_PLACE, turnRad }, a);
  return { turnRad, shift: { x: b.x - turned.x, y: b.y - turned.y } };
}
