// Which thing of one plan is which of the other.
import { rounded } from '../base/rounding';
import { sum } from '../base/statistics';
import type { Whereabouts } from '../plan/difference';
import { distance } from '../plan/geometry';
import { paired, type Pair } from './pairs';
import type { Thing } from './things';

const KEYS = [wholly, onItsFloor, byName, byPlace, byShape, byStart, inAnyZone];

export function pairedThings(before: Thing[], after: Thing[]): Pair<Thing>[] {
  return paired(before, after, KEYS, unlikeness);
}

/** Up to 1 for each value that differs, and 1 for every 10 m. */
function unlikeness(a: Thing, b: Thing): number {
  const ofValues = Object.entries(a.values).map(([name, value]) => {
    if (value === b.values[name]) return 0;
    const [x, y] = [value, b.values[name]].map((each) => Number(String(each).replace('%', '')));
    return Math.abs(x - y) / (Math.abs(x) + Math.abs(y)) || 1;
  });
  return sum(ofValues) + (a.at && b.at ? distance(a.at.points[0], b.at.points[0]) / 10 : 0);
}

function wholly(thing: Thing): unknown {
  return [thing.what, thing.key ?? thing.name, placeKey(thing.at), thing.values];
}

/** Rooms and zones may share a name, on several floors too. */
function onItsFloor({ what, name, at }: Thing): unknown {
  return at && name !== undefined ? [what, name, at.floor] : undefined;
}

/** A setting has neither name nor place, and is known by its keyword. */
function byName({ what, name, key = name, at }: Thing): unknown {
  return key === undefined && at ? undefined : [what, key];
}

/** Renamed, or of another material. */
function byPlace({ what, at }: Thing): unknown {
  return at && [what, placeKey(at)];
}

/** A wall that was moved whole. */
function byShape({ what, name, at, values }: Thing): unknown {
  if (!at || name !== undefined) return undefined;
  const [start] = at.points;
  return [
    what,
    at.floor,
    values,
    at.points.map(({ x, y }) => [rounded(x - start.x, 4), rounded(y - start.y, 4)]),
  ];
}

/** A wall or an outline of which a later corner was dragged. */
function byStart({ what, name, at }: Thing): unknown {
  return at && name === undefined ? [what, at.floor, what === 'outline' || at.points[0]] : undefined;
}

/** Users or a requirement whose zone has another name. */
function inAnyZone({ what, unzoned, values }: Thing): unknown {
  return unzoned === undefined ? undefined : [what, unzoned, values];
}

/** The same for a shape from whichever corner, and whichever way round, it is written. */
export function placeKey(at?: Whereabouts): string | undefined {
  if (!at) return undefined;
  const corners = at.points.map(({ x, y }) => `${x},${y}`);
  const edges = corners.slice(1).map((corner, index) => [corners[index], corner].sort().join(' '));
  return JSON.stringify([at.floor, edges.length > 0 ? edges.sort() : corners]);
}
