import { boundsOf, intersection, rectangle, union, type Bounds } from './geometry';
import type { AttenuatingArea, Plan, Point, Structure } from './plan';
import { serviceArea } from './service-area';

/** Nearer than this, echoes between two buildings matter too much to solve them apart. */
const LEAST_GAP_M = 10;

/** A rectangle of a floor that is solved as one: all of the floor, or buildings that stand apart from the rest. */
export interface Plot {
  /** They hold the devices of every floor there too, since those shine in through the slabs. */
  bounds: Bounds;
  structures: Structure[];
  served: Point[][];
  areas: AttenuatingArea[];
}

/** Undefined where there is nothing to serve. */
export function wholeFloor(plan: Plan, floor: number): Plot | undefined {
  const served = serviceArea(plan, floor);
  const { structures, areas } = plan.floors[floor];
  const bounds =
    served.length > 0 &&
    boundsOf([...served.flat(), ...structures.flatMap(({ points }) => points), ...placesOf(plan)]);
  return bounds ? { bounds, structures, served, areas } : undefined;
}

/**
 * Cuts along the widest strips of open ground until each piece `fits`, or has none. A piece with nothing but devices
 * needs no solving, and is left out.
 */
export function plotsOf(plan: Plan, whole: Plot, fits: (bounds: Bounds) => boolean): Plot[] {
  if (fits(whole.bounds)) return [whole];
  const occupants = [
    ...whole.structures.map((structure) => occupantAt(structure.points, { structure })),
    ...whole.served.map((served) => occupantAt(served, { served })),
    ...whole.areas.map((area) => occupantAt(cornersWithin(area.polygon, whole.bounds), { area })),
    ...placesOf(plan).map((at) => occupantAt([at], {})),
  ].filter((each) => each !== undefined);

  const cut = (group: Occupant[]): Plot[] => {
    const bounds = group.map((each) => each.bounds).reduce(union);
    const [alongX, alongY] = fits(bounds) ? [] : AXES.map((axis) => widestGap(group, axis));
    const gap = alongX && alongY && (alongY.widthM > alongX.widthM ? alongY : alongX);
    if (gap && gap.widthM >= LEAST_GAP_M)
      return [...cut(group.filter(gap.isBefore)), ...cut(group.filter((each) => !gap.isBefore(each)))];
    const plot = {
      bounds,
      structures: group.flatMap(({ structure }) => structure ?? []),
      served: group.flatMap(({ served }) => (served ? [served] : [])),
      areas: group.flatMap(({ area }) => area ?? []),
    };
    return plot.structures.length + plot.served.length + plot.areas.length > 0 ? [plot] : [];
  };
  return cut(occupants);
}

function placesOf({ accessPoints, clients }: Plan): Point[] {
  return [...accessPoints, ...clients].map(({ at }) => at);
}

/** Whatever takes up ground: a wall, a served polygon, an area or a device. */
interface Occupant {
  bounds: Bounds;
  structure?: Structure;
  served?: Point[];
  area?: AttenuatingArea;
}

function occupantAt(points: Point[], what: Omit<Occupant, 'bounds'>): Occupant | undefined {
  const bounds = boundsOf(points);
  return bounds && { bounds, ...what };
}

/** An area never makes a floor larger. */
function cornersWithin(polygon: Point[], floor: Bounds): Point[] {
  const within = intersection(boundsOf(polygon) ?? floor, floor);
  return within ? rectangle(within) : [];
}

const AXES = [
  ['minX', 'maxX'],
  ['minY', 'maxY'],
] as const;

function widestGap(
  occupants: Occupant[],
  [min, max]: (typeof AXES)[number],
): { widthM: number; isBefore(each: Occupant): boolean } {
  const inOrder = occupants.map(({ bounds }) => bounds).sort((a, b) => a[min] - b[min]);
  let [widthM, end, reached] = [0, 0, inOrder[0][max]];
  for (const bounds of inOrder) {
    if (bounds[min] - reached > widthM) [widthM, end] = [bounds[min] - reached, bounds[min]];
    reached = Math.max(reached, bounds[max]);
  }
  return { widthM, isBefore: ({ bounds }) => bounds[min] < end };
}
