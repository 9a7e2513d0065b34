import { rounded } from '../base/rounding';
import { groupBy } from '../base/statistics';
import { perBandText } from '../language/numbers';
import type { Difference, Whereabouts } from '../plan/difference';
import type { Floor, Plan, Requirement } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { servedBands } from '../plan/radios';
import { paired, type Pair } from './pairs';
import { requirementThing, thingsOf, type Thing, type Version } from './things';
import { floorOf, moveText, summaryText, valuesText, type Wording } from './wording';

/** The values of a radio that a search or a controller sets. */
const TUNING = ['channel', 'width', 'bond', 'power', 'off'];
const FIRST = ['ap', 'neighbour', 'client', 'users', 'require'];

/** What was added, removed, moved, retuned, renamed or changed. Floors and devices come first. */
export function differencesOf(before: Version, after: Version): Difference[] {
  const floors = pairedFloors(before.plan, after.plan);
  const laterNames = before.plan.floors.map(
    (floor) => (floors.find(([earlier]) => earlier === floor)?.[1] ?? floor).name,
  );
  const names = after.plan.floors.map(({ name }) => name);
  const wording = { units: after.plan.units, namesFloors: floors.length > 1 };
  return [
    ...floorThings(floors, before.plan),
    ...pairedThings(thingsOf(before, laterNames), thingsOf(after, names)),
  ].flatMap((pair) => differencesIn(pair, wording));
}

/** By name, and then in order: a floor that is left over on both sides was renamed. */
export function pairedFloors(before: Plan, after: Plan): Pair<Floor>[] {
  return paired(
    before.floors,
    after.floors,
    ({ name }) => name,
    () => true,
  );
}

export function pairedRequirements(before: Plan, after: Plan): Pair<Requirement>[] {
  const keys = [wholly, byName].map((keyOf) => (each: Requirement) => keyOf(requirementThing(each)));
  return paired(before.requirements, after.requirements, ...keys);
}

function floorThings(floors: Pair<Floor>[], before: Plan): Pair<Thing>[] {
  // Only the order of those that stay counts: a new floor does not change all that lie above it.
  const kept = floors.filter(([earlier, later]) => earlier && later);
  const levelOf = ([earlier]: Pair<Floor>): number => before.floors.indexOf(earlier as Floor);
  const orders = [kept.toSorted((a, b) => levelOf(a) - levelOf(b)), kept];
  return floors.map(
    (pair) =>
      pair.map((floor, side) => {
        if (!floor) return undefined;
        const { name, line, heightM: height, slabLossDb } = floor;
        const above = orders[side][orders[side].indexOf(pair) - 1]?.[1]?.name;
        return { what: 'floor', name, line, values: { height, slab: perBandText(slabLossDb), above } };
      }) as Pair<Thing>,
  );
}

function pairedThings(before: Thing[], after: Thing[]): Pair<Thing>[] {
  const rankOf = ([earlier, later]: Pair<Thing>): number =>
    FIRST.indexOf((later ?? earlier)?.what ?? '') + 1 || FIRST.length + 1;
  return paired(before, after, wholly, onItsFloor, byName, byPlace, byShape, byStart).sort(
    (a, b) => rankOf(a) - rankOf(b),
  );
}

function wholly(thing: Thing): unknown {
  return [thing.what, thing.key ?? thing.name, placeKey(thing.at), thing.values];
}

/** Rooms and zones may share a name, on several floors too. */
function onItsFloor({ what, name, at }: Thing): unknown {
  return name === undefined ? undefined : [what, name, at?.floor];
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

/** The same for a shape from whichever corner, and whichever way round, it is written. */
function placeKey(at?: Whereabouts): string | undefined {
  if (!at) return undefined;
  const corners = at.points.map(({ x, y }) => `${x},${y}`);
  const edges = corners.slice(1).map((corner, index) => [corners[index], corner].sort().join(' '));
  return JSON.stringify([at.floor, edges.length > 0 ? edges.sort() : corners]);
}

function differencesIn([before, after]: Pair<Thing>, wording: Wording, owner?: Thing): Difference[] {
  const thing = (after ?? before) as Thing;
  const { what, name } = thing;
  const [oldLine, line] = [before?.line, after?.line].map((each) => (each === -1 ? undefined : each));
  const radio = owner && { band: thing.key as Band, at: owner.at };
  const stated = { what, name, line, oldLine, from: before?.at, to: after?.at, radio };
  if (!before || !after)
    return [
      { kind: after ? 'added' : 'removed', ...stated, values: [], detail: summaryText(thing, wording) },
    ];

  // A radio's name follows from its access point.
  const isRenamed = (before.key ?? before.name) !== (after.key ?? after.name);
  const values = [
    ...(isRenamed ? [{ name: 'name', from: before.name ?? null, to: after.name ?? null }] : []),
    ...Object.keys(after.values)
      .map((key) => ({ name: key, from: before.values[key] ?? null, to: after.values[key] ?? null }))
      .filter(({ from, to }) => from !== to),
  ];
  const hasMoved = placeKey(before.at) !== placeKey(after.at);
  const parts = paired(before.parts ?? [], after.parts ?? [], wholly, byName).flatMap((pair) =>
    differencesIn(pair, wording, after),
  );
  if (!hasMoved && values.length === 0) return parts;
  const isRetuned = what === 'radio' && values.some((value) => TUNING.includes(value.name));
  const kind = hasMoved ? 'moved' : isRenamed ? 'renamed' : isRetuned ? 'retuned' : 'changed';
  const move = hasMoved ? [moveText(before.at, after.at, wording)] : [];
  return [
    { kind, ...stated, values, detail: [...move, ...valuesText(what, values, wording)].join(', ') },
    ...parts,
  ];
}

/** The floor on which most has changed, and the band with most changes to radios: where a map is most worth seeing. */
export function mostChanged(plan: Plan, differences: Difference[]): { floor: string; band?: Band } {
  const commonest = <Key>(keys: Key[], keyOf: (difference: Difference) => unknown): Key => {
    const groups = groupBy(differences, keyOf);
    return keys.toSorted((a, b) => (groups.get(b)?.length ?? 0) - (groups.get(a)?.length ?? 0))[0];
  };
  return {
    floor: commonest(
      plan.floors.map(({ name }) => name),
      floorOf,
    ),
    band: commonest(servedBands(plan), ({ radio }) => radio?.band),
  };
}
