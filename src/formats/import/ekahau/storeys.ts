import type { Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { askedScale, IN_PLACE, placed, type FloorBuilder, type Placement } from '../floor-builder';
import { Json } from '../json';
import type { ImportOptions, UnscaledFloor } from '../types';
import type { Project } from './project';

/** A floor plan, and how its coordinates become metres. */
export interface Storey {
  floorPlan: Json;
  /** Its record in `buildingFloors`; absent for a floor plan that is in no building. */
  level: Json;
  /** Plan units run down from the top left corner of the picture; the result runs up from its lower left. */
  metres: (point: Point) => Point;
  widthM: number;
  depthM: number;
  crop: Bounds;
}

/** By the `id` of the floor plan. */
export type FloorsById = Map<string | undefined, [Storey, FloorBuilder]>;

/** Alignment points are clicked by hand, so a turn below 2 degrees is their scatter. */
const LEAST_TURN_RAD = (2 * Math.PI) / 180;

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
  return project.referringTo(floorPlan, 'buildingFloors', 'floorPlanId')[0] ?? new Json(undefined);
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

export function storeyOf(project: Project, floorPlan: Json, options: ImportOptions): Storey {
  const size = pixelSizeOf(floorPlan);
  const scale = statedScale(floorPlan) ?? askedScale(size, options);
  const metres = ({ x, y }: Point): Point => ({ x: x * scale, y: (size.heightPixels - y) * scale });
  const low = metres({
    x: floorPlan.number('cropMinX') ?? 0,
    y: floorPlan.number('cropMaxY') || size.heightPixels,
  });
  const high = metres({
    x: floorPlan.number('cropMaxX') || size.widthPixels,
    y: floorPlan.number('cropMinY') ?? 0,
  });
  return {
    floorPlan,
    level: levelOf(project, floorPlan),
    metres,
    widthM: size.widthPixels * scale,
    depthM: size.heightPixels * scale,
    crop: { minX: low.x, minY: low.y, maxX: high.x, maxY: high.y },
  };
}

/** Lays each storey on those already placed, by the alignment points that they share. Undefined without any. */
export function alignment(
  project: Project,
  storey: Storey,
  below: Map<Storey, Placement>,
): Placement | undefined {
  const pairs = project.table('referencePoints').flatMap((reference) => {
    const on = ({ floorPlan, metres }: Storey): Point | undefined => {
      const projection = reference
        .list('projections')
        .find((one) => one.text('floorPlanId') === floorPlan.text('id'));
      const point = projection?.at('coord').point();
      return point && metres(point);
    };
    const from = on(storey);
    const [to] = [...below].flatMap(([other, placement]) =>
      [on(other)].flatMap((point) => (point ? [placed(placement, point)] : [])),
    );
    return from && to ? [{ from, to }] : [];
  });
  return pairs.length > 0 ? bestFit(pairs) : undefined;
}

/** The turn and shift with the least squared error. Each floor keeps its own scale. */
function bestFit(pairs: { from: Point; to: Point }[]): Placement {
  const mean = (valueOf: (pair: (typeof pairs)[0]) => number): number =>
    pairs.reduce((sum, pair) => sum + valueOf(pair), 0) / pairs.length;
  const [a, b] = (['from', 'to'] as const).map((end) => ({
    x: mean((pair) => pair[end].x),
    y: mean((pair) => pair[end].y),
  }));
  const cross = mean(({ from, to }) => (from.x - a.x) * (to.y - b.y) - (from.y - a.y) * (to.x - b.x));
  const dot = mean(({ from, to }) => (from.x - a.x) * (to.x - b.x) + (from.y - a.y) * (to.y - b.y));
  const fitted = pairs.length > 1 ? Math.atan2(cross, dot) : 0;
  const turnRad = Math.abs(fitted) < LEAST_TURN_RAD ? 0 : fitted;
  const turned = placed({ ...IN_PLACE, turnRad }, a);
  return { turnRad, shift: { x: b.x - turned.x, y: b.y - turned.y } };
}
