// Where an installer would agree to hang an access point. docs/design.md gives the rules.
import { cached, METRES_PER, rounded } from '../base';
import { boundsOf, distance, edgesOf, pointAlong, polygonContains, type Bounds } from './geometry';
import type { Floor, Location, Plan, Point, Spot } from './plan';
import { Sight } from './segment-index';
import { enclosedArea } from './service-area';
import { isClosed, isOpening, wallsOf, type Wall } from './walls';

/** Places are multiples of this, in the plan's units. */
const ROUND = { m: 0.5, ft: 2 };
const MOST_POINTS = 400_000;
/** From a wall: enough to be mounted half a metre off, and what is preferred. */
const LEAST_CLEARANCE_M = 0.6;
const AMPLE_CLEARANCE_M = 1;
/** A wall is taken to go on this far overhead, which keeps places out of open doorways. */
const LINTEL_M = 0.5;
/** Of the spacing: places in sight of each other are no nearer. */
const NEAREST_SHARE = 0.8;
const RAYS = 32;
const LEAST_ROOM_M2 = 5;
/** A space with no door that is smaller than this is a pier or a duct. */
const LEAST_SEALED_ROOM_M2 = 10;
const LARGEST_SHAFT_M2 = 40;
const SHAFT_RANGE_M = 24;
/** Without an outline, a place is indoors if walls close this share of the directions around it. */
const INDOOR_SHARE = 0.875;
/** An access point this near to a spot hangs on its cable. */
const AT_SPOT_M = 0.3;
const SHAFT_NAME = /\bshaft\b|^(lift|elevator|riser|duct)s?\W*\d*$/i;

export interface MountingPlace extends Location {
  /** Whether it seems to be outdoors. Only a floor without an outline leaves that in doubt. */
  isOpen: boolean;
}

/** About one for each `spacingM` squared, and one in every room that is large enough. */
export function mountingPlaces(plan: Plan, floorIndex: number, spacingM: number): MountingPlace[] {
  const floor = plan.floors[floorIndex];
  const served = enclosedArea(floor);
  const bounds = boundsOf(served.flat());
  if (!bounds) return [];
  const walls = wallsOf(floor, plan.materials);
  const sight = new Sight(walls);
  const lintels = new Sight(walls.map(prolonged));
  const closed = closedAreas(floor);
  // An exclusion ends at its own edge, or at that of a later zone.
  const firstExcluded = floor.zones.findIndex(({ weight }) => weight === 0);
  const bordering = firstExcluded < 0 ? [] : floor.zones.slice(firstExcluded).map(({ polygon }) => polygon);
  const edges = new Sight(
    [...closed, ...bordering].flatMap((polygon) =>
      edgesOf(polygon, true).map(([from, to]) => ({ from, to })),
    ),
  );
  // Where zones overlap, the later one counts, as in the figures.
  const isExcluded = ({ x, y }: Point): boolean =>
    floor.zones.findLast(({ polygon }) => polygonContains(polygon, x, y))?.weight === 0;
  const isIn = (polygons: Point[][], { x, y }: Point): boolean =>
    polygons.some((polygon) => polygonContains(polygon, x, y));

  const roundM = ROUND[plan.units] * METRES_PER[plan.units];
  const [widthM, depthM] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
  const pitchM = roundM * Math.ceil(Math.sqrt((widthM * depthM) / MOST_POINTS) / roundM);
  const ranked = lattice(bounds, pitchM)
    .filter((at) => isIn(served, at) && !isIn(closed, at) && !isExcluded(at))
    .map((at) => ({
      at,
      clearanceM: Math.min(...[lintels, edges].map((each) => each.clearanceM(at, AMPLE_CLEARANCE_M))),
    }))
    .filter(({ clearanceM }) => clearanceM >= LEAST_CLEARANCE_M)
    .sort((a, b) => b.clearanceM - a.clearanceM);
  const candidates = ranked.map(({ at }) => at);
  const spread = thinnedOut(candidates, spacingM, sight);

  const isOutlined = floor.structures.some(({ kind }) => kind === 'outline');
  const hasDoors = floor.structures.some(({ kind }) => kind === 'door');
  const rangeM = isOutlined ? SHAFT_RANGE_M : Math.hypot(widthM, depthM);
  const seen = spread.map((at) => ({ at, ...surroundingsOf(at, sight, rangeM) }));
  return seen
    .filter((view) => !isShaft(view, hasDoors))
    .map(({ at, walls }) => ({
      floor: floorIndex,
      at,
      isOpen: !isOutlined && walls.length < INDOOR_SHARE * RAYS,
    }));
}

function prolonged({ from, to }: Wall): { from: Point; to: Point } {
  const beyond = LINTEL_M / distance(from, to);
  return { from: pointAlong(from, to, -beyond), to: pointAlong(from, to, 1 + beyond) };
}

function closedAreas(floor: Floor): Point[][] {
  return [...floor.zones.filter(({ noAp }) => noAp).map(({ polygon }) => polygon), ...namedShafts(floor)];
}

function namedShafts({ structures }: Floor): Point[][] {
  return structures
    .filter((room) => isClosed(room) && SHAFT_NAME.test(room.name ?? ''))
    .map(({ points }) => points);
}

/** Tells whether the room of some area around a point is a shaft, by its name or by its walls. */
export function shaftTest(plan: Plan, floor: Floor): (at: Point, areaM2: number) => boolean {
  const named = namedShafts(floor);
  const hasLift = floor.structures.some(({ material }) => material === 'elevator');
  const sight = hasLift && new Sight(wallsOf(floor, plan.materials));
  return (at, areaM2) =>
    named.some((polygon) => polygonContains(polygon, at.x, at.y)) ||
    (sight && areaM2 < LARGEST_SHAFT_M2 && isLift(surroundingsOf(at, sight, SHAFT_RANGE_M)));
}

function lattice({ minX, minY, maxX, maxY }: Bounds, pitchM: number): Point[] {
  const points: Point[] = [];
  for (let row = Math.ceil(minY / pitchM); row * pitchM < maxY; row++) {
    for (let column = Math.ceil(minX / pitchM); column * pitchM < maxX; column++)
      points.push({ x: rounded(column * pitchM, 6), y: rounded(row * pitchM, 6) });
  }
  return points;
}

/** Keeps each point, in turn, unless it can see one that was kept too near it. */
function thinnedOut(points: Point[], spacingM: number, sight: Sight<Wall>): Point[] {
  const nearestM = NEAREST_SHARE * spacingM;
  const tiles = new Map<string, Point[]>();
  const tileOf = ({ x, y }: Point, east = 0, north = 0): string =>
    `${Math.floor(x / spacingM) + east} ${Math.floor(y / spacingM) + north}`;
  const around = [0, -1, 1].flatMap((east) => [0, -1, 1].map((north) => [east, north]));
  return points.filter((at) => {
    const isCrowded = around.some(([east, north]) =>
      tiles
        .get(tileOf(at, east, north))
        ?.some((kept) => distance(at, kept) < nearestM && sight.isClear(at, kept)),
    );
    if (!isCrowded) cached(tiles, tileOf(at), (): Point[] => []).push(at);
    return !isCrowded;
  });
}

interface Surroundings {
  /** One for each ray that meets a wall. */
  walls: Wall[];
  /** Of what is in sight. */
  areaM2: number;
}

function surroundingsOf(at: Point, sight: Sight<Wall>, rangeM: number): Surroundings {
  const hits = Array.from({ length: RAYS }, (_, ray) =>
    sight.firstHit(at, (2 * Math.PI * (ray + 0.5)) / RAYS, rangeM),
  );
  return {
    walls: hits.flatMap((hit) => hit?.wall ?? []),
    areaM2: hits.reduce((sum, hit) => sum + (Math.PI * (hit?.distanceM ?? rangeM) ** 2) / RAYS, 0),
  };
}

function isLift({ walls }: Surroundings): boolean {
  return walls.filter(({ structure }) => structure.material === 'elevator').length > RAYS / 2;
}

function isShaft(view: Surroundings, hasDoors: boolean): boolean {
  const { walls, areaM2 } = view;
  const isSealed = hasDoors && !walls.some(({ structure }) => isOpening(structure));
  return areaM2 < (isLift(view) ? LARGEST_SHAFT_M2 : isSealed ? LEAST_SEALED_ROOM_M2 : LEAST_ROOM_M2);
}

/** The nearest, if one is near enough. */
export function spotAt({ spots }: Plan, { floor, at }: Location): Spot | undefined {
  return spots
    .filter((spot) => spot.floor === floor && distance(spot.at, at) <= AT_SPOT_M)
    .sort((a, b) => distance(a.at, at) - distance(b.at, at))
    .at(0);
}
