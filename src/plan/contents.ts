// The kinds of shapes and devices that a floor holds. Code that treats them all alike goes through this file, and
// code that tells them apart has a table of `Rows`, so that the compiler asks for a row when a kind is added.
import { groupBy } from '../base';
import type { Devices, Plan, Point, Shapes, Structure } from './plan';

/** Shapes and devices, apart from the floor that they are on. */
export type Contents = Shapes & Devices;
export type List = keyof Contents;
export type Item<L extends List = List> = Contents[L][number];

interface KindRow {
  /** Where the plan keeps it. */
  list: List;
  /** An opening is a line of two points that replaces the wall under it. */
  geometry: 'polygon' | 'line' | 'opening' | 'point';
  /** A floor is written in this order. Kinds with the same number may be mixed. */
  rank: number;
}

/** By keyword. */
export const KINDS = {
  outline: { list: 'structures', geometry: 'polygon', rank: 1 },
  room: { list: 'structures', geometry: 'polygon', rank: 2 },
  wall: { list: 'structures', geometry: 'line', rank: 2 },
  door: { list: 'structures', geometry: 'opening', rank: 3 },
  window: { list: 'structures', geometry: 'opening', rank: 3 },
  zone: { list: 'zones', geometry: 'polygon', rank: 4 },
  area: { list: 'areas', geometry: 'polygon', rank: 4 },
  spot: { list: 'spots', geometry: 'point', rank: 5 },
  ap: { list: 'accessPoints', geometry: 'point', rank: 6 },
  neighbour: { list: 'accessPoints', geometry: 'point', rank: 6 },
  client: { list: 'clients', geometry: 'point', rank: 7 },
} as const satisfies Record<string, KindRow>;

export type Kind = keyof typeof KINDS;
export type ListOf<K extends Kind> = (typeof KINDS)[K]['list'];
type KindIn<L extends List> = { [K in Kind]: ListOf<K> extends L ? K : never }[Kind];
export type ShapeKind = KindIn<keyof Shapes>;
export type DeviceKind = KindIn<keyof Devices>;

export function noShapes(): Shapes {
  return { structures: [], zones: [], areas: [] };
}

export function noDevices(): Devices {
  return { accessPoints: [], clients: [], spots: [] };
}

export const SHAPE_LISTS = Object.keys(noShapes()) as (keyof Shapes)[];
export const DEVICE_LISTS = Object.keys(noDevices()) as (keyof Devices)[];
export const LISTS = [...DEVICE_LISTS, ...SHAPE_LISTS];
export const ALL_KINDS = Object.keys(KINDS) as Kind[];

export function isKind(word: string): word is Kind {
  return Object.hasOwn(KINDS, word);
}

export function hasGeometry(word: string, geometry: KindRow['geometry']): boolean {
  return isKind(word) && KINDS[word].geometry === geometry;
}

export function isDeviceKind(word: string): word is DeviceKind {
  return hasGeometry(word, 'point');
}

export function isShapeKind(word: string): word is ShapeKind {
  return isKind(word) && !isDeviceKind(word);
}

export function isStructureKind(word: string): word is Structure['kind'] {
  return isKind(word) && KINDS[word].list === 'structures';
}

/** A shape or a device, with what all kinds have in common. */
export interface Placed<L extends List = List> {
  kind: Kind;
  list: L;
  item: Item<L>;
  /** A device has one. */
  points: Point[];
  closed: boolean;
  /** Which copy of a `repeat` it is, from 0. */
  copy: number;
}

/** All that is in some lists, in their order. */
export function placedIn<L extends List>(contents: Pick<Contents, NoInfer<L>>, lists: L[]): Placed<L>[] {
  const all: Placed<L>[] = [];
  for (const list of lists) {
    const usual = ALL_KINDS.find((kind) => KINDS[kind].list === list) as Kind;
    for (const item of contents[list] as Item[]) {
      const kind = 'kind' in item ? item.kind : 'neighbour' in item && item.neighbour ? 'neighbour' : usual;
      const closed = KINDS[kind].geometry === 'polygon';
      all.push({ kind, list, item, points: pointsOf(item), closed, copy: 'copy' in item ? item.copy : 0 });
    }
  }
  return all;
}

/** In the groups in which a floor is written, first to last. */
export function byRank<Each extends { kind: Kind }>(all: Each[]): Each[][] {
  const groups = groupBy(all, ({ kind }) => KINDS[kind].rank);
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

export function pointsOf(item: Item): Point[] {
  return 'at' in item ? [item.at] : 'polygon' in item ? item.polygon : item.points;
}

export function* allPoints(contents: Contents): Iterable<Point> {
  for (const list of LISTS) for (const item of contents[list]) yield* pointsOf(item);
}

export function withPoints<Each extends Item>(item: Each, points: Point[]): Each {
  return {
    ...item,
    ...('at' in item ? { at: points[0] } : 'polygon' in item ? { polygon: points } : { points }),
  };
}

/** Some lists, each filtered or mapped in the same way. */
export function mapLists<L extends List>(
  contents: Pick<Contents, NoInfer<L>>,
  lists: L[],
  change: <Each extends Item<L>>(items: Each[]) => Each[],
): Pick<Contents, L> {
  const changed = lists.map((list) => [list, change<Item<L>>(contents[list])]);
  return Object.fromEntries(changed) as Pick<Contents, L>;
}

export function devicesOn(plan: Plan, floor: number): Devices {
  return mapLists(plan, DEVICE_LISTS, (devices) => devices.filter((device) => device.floor === floor));
}

/** A function for each of some lists. */
export type Rows<L extends List, Result, Rest extends unknown[] = []> = {
  [Each in L]: (item: Item<Each>, ...rest: Rest) => Result;
};

/** Calls the row of the list that an item is in. */
export function byRow<L extends List, Result, Rest extends unknown[]>(
  rows: Rows<L, Result, Rest>,
  { list, item }: Placed<NoInfer<L>>,
  ...rest: Rest
): Result {
  return rows[list](item, ...rest);
}

export function listsOf<L extends List>(rows: Record<L, unknown>): L[] {
  return Object.keys(rows) as L[];
}
