import { spotAt } from '../../plan/mounting-places';
import type { Location, Plan } from '../../plan/plan';
import { roomAt } from '../../plan/rooms';

/** Places within this of each other from top to bottom are numbered as one row. */
const ROW_M = 10;
const LONGEST_STEM = 24;

/** As a plan is read: floor by floor, in rows from the top. */
export function inReadingOrder(places: Location[]): Location[] {
  const rowOf = ({ at }: Location): number => Math.floor(at.y / ROW_M);
  return places.toSorted(
    (a, b) => a.floor - b.floor || rowOf(b) - rowOf(a) || a.at.x - b.at.x || b.at.y - a.at.y,
  );
}

/** After the spot or the room, or else the floor, with a number where that is not enough. */
export function namesFor(plan: Plan, places: Location[]): string[] {
  const taken = new Set([...plan.accessPoints, ...plan.unplaced].map(({ name }) => name.toLowerCase()));
  const stems = places.map((place) => {
    const spot = spotAt(plan, place)?.name;
    if (spot) return { stem: spot, isOwn: true };
    const floor =
      plan.floors.length > 1 ? wordOf(plan.floors[place.floor].name).replace(/^(?=\d)/, 'floor') : '';
    const room = wordOf(roomAt(plan, place) ?? '');
    return { stem: [floor, room].filter(Boolean).join('-'), isOwn: room !== '' };
  });
  return stems.map(({ stem, isOwn }) => {
    const numbered = (index: number): string => (stem ? `${stem}-${index}` : `ap${index}`);
    const isAlone = isOwn && stems.filter((other) => other.stem === stem).length === 1;
    let name = isAlone ? stem : numbered(1);
    for (let index = 2; taken.has(name.toLowerCase()); index++) name = numbered(index);
    taken.add(name.toLowerCase());
    return name;
  });
}

function wordOf(name: string): string {
  const words =
    name
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}
