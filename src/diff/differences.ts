import { groupBy } from '../base';
import { perBandText } from '../language/literals';
import type { Difference, Whereabouts } from '../plan/difference';
import { boundsOf, intersection } from '../plan/geometry';
import type { Floor, Plan, Requirement } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { comparablesOf, requirementComparable, type Comparable, type Version } from './comparables';
import { paired, pairedComparables, placeKey, type Pair } from './pairs';
import { floorOf, moveText, summaryText, valuesText, type Wording } from './wording';

/** The values of a radio that a search or a controller sets. */
const TUNING = ['channel', 'width', 'bond', 'power', 'off'];
const FIRST = ['ap', 'neighbour', 'spot', 'client', 'users', 'require'];

/** What was added, removed, moved, retuned, renamed or changed. Floors and devices come first. */
export function differencesOf(before: Version, after: Version): Difference[] {
  const floors = pairedFloors(before.plan, after.plan);
  const laterNames = before.plan.floors.map(
    (floor) => (floors.find(([earlier]) => earlier === floor)?.[1] ?? floor).name,
  );
  const names = after.plan.floors.map(({ name }) => name);
  const wording = { units: after.plan.units, namesFloors: floors.length > 1 };
  const rankOf = ([earlier, later]: Pair<Comparable>): number =>
    FIRST.indexOf((later ?? earlier)?.what ?? '') + 1 || FIRST.length + 1;
  const items = withZoneOrder(
    pairedComparables(comparablesOf(before, laterNames), comparablesOf(after, names)),
  );
  return [...floorComparables(floors, before.plan), ...items.sort((a, b) => rankOf(a) - rankOf(b))].flatMap(
    (pair) => differencesIn(pair, wording),
  );
}

/** By name. Floors that are left over on both sides count as renamed, and are paired by how much they hold. */
export function pairedFloors(before: Plan, after: Plan): Pair<Floor>[] {
  const sizeOf = (plan: Plan, floor: Floor): number =>
    floor.structures.length + plan.accessPoints.filter((each) => plan.floors[each.floor] === floor).length;
  const keys = [({ name }: Floor) => name, () => true];
  return paired(before.floors, after.floors, keys, (a, b) => Math.abs(sizeOf(before, a) - sizeOf(after, b)));
}

export function pairedRequirements(before: Plan, after: Plan): Pair<Requirement>[] {
  const stated = new Map<Comparable | undefined, Requirement>();
  const [was, is] = [before, after].map(({ requirements }) =>
    requirements.map((requirement) => {
      const item = requirementComparable(requirement);
      stated.set(item, requirement);
      return item;
    }),
  );
  return pairedComparables(was, is).map((pair) => pair.map((item) => stated.get(item)) as Pair<Requirement>);
}

function floorComparables(floors: Pair<Floor>[], before: Plan): Pair<Comparable>[] {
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
      }) as Pair<Comparable>,
  );
}

/** Where zones overlap, the later one counts, so their order is a change too. */
function withZoneOrder(pairs: Pair<Comparable>[]): Pair<Comparable>[] {
  const zones = pairs.filter(
    (pair): pair is [Comparable, Comparable] => pair[0]?.what === 'zone' && !!pair[1],
  );
  for (const [index, [was, is]] of zones.entries()) {
    const overtaken = zones
      .slice(0, index)
      .find(([earlier, later]) => (earlier.line ?? 0) > (was.line ?? 0) && mayOverlap(later.at, is.at));
    if (overtaken) is.values.covers = overtaken[1].name;
  }
  return pairs;
}

function mayOverlap(a?: Whereabouts, b?: Whereabouts): boolean {
  const [one, other] = [a, b].map((at) => boundsOf(at?.points ?? []));
  return !!one && !!other && a?.floor === b?.floor && !!intersection(one, other);
}

function differencesIn(
  [before, after]: Pair<Comparable>,
  wording: Wording,
  owner?: Comparable,
): Difference[] {
  const item = (after ?? before) as Comparable;
  const { what, name } = item;
  const [oldLine, line] = [before?.line, after?.line].map((each) => (each === -1 ? undefined : each));
  const radio = owner && { band: item.key as Band, at: owner.at };
  const stated = { what, name, line, oldLine, from: before?.at, to: after?.at, radio };
  if (!before || !after)
    return [{ kind: after ? 'added' : 'removed', ...stated, values: [], detail: summaryText(item, wording) }];

  // A radio's name follows from its access point.
  const isRenamed = (before.key ?? before.name) !== (after.key ?? after.name);
  const values = [
    ...(isRenamed ? [{ name: 'name', from: before.name ?? null, to: after.name ?? null }] : []),
    ...Object.keys(after.values)
      .map((key) => ({ name: key, from: before.values[key] ?? null, to: after.values[key] ?? null }))
      .filter(({ from, to }) => from !== to),
  ];
  const hasMoved = placeKey(before.at) !== placeKey(after.at);
  const parts = pairedComparables(before.parts ?? [], after.parts ?? []).flatMap((pair) =>
    differencesIn(pair, wording, after),
  );
  if (!hasMoved && values.length === 0) return parts;
  let kind: Difference['kind'] = 'changed';
  if (hasMoved) kind = 'moved';
  else if (isRenamed && after.unzoned === undefined) kind = 'renamed';
  else if (what === 'radio' && values.some((value) => TUNING.includes(value.name))) kind = 'retuned';
  const move = hasMoved ? [moveText(before.at, after.at, wording)] : [];
  const detail = [...move, ...valuesText(what, values, wording)].join(', ');
  return [{ kind, ...stated, values, detail }, ...parts];
}

/** The name of the floor where a map is most worth seeing. */
export function mostChangedFloor({ floors }: Plan, differences: Difference[]): string {
  const groups = groupBy(differences, floorOf);
  const countOn = ({ name }: Floor): number => groups.get(name)?.length ?? 0;
  return floors.toSorted((a, b) => countOn(b) - countOn(a))[0].name;
}
