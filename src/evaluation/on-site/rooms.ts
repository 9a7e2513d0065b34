import type { Coverage } from '../../plan/coverage';
import { shaftTest } from '../../plan/mounting-places';
import type { Location, Plan, Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { roomsOf } from '../../plan/rooms';
import type { Analysis } from '../analysis';
import { meanOver, SHARE_TOLERANCE, weighedPart, type Part } from '../parts';
import { weightsIn } from '../zones';
import { spareOf } from './outlook';

/** Cells make up a room's area only to a few pixels. */
const LEAST_ROOM_M2 = 10 - 0.25;
/** With less than this share at the required level, a room is mostly dark. */
export const LIT_SHARE = 0.5;

/** Its weight is its area in square metres. */
export type Room = Part & Location;

/** The rooms that must not be left dark, each as far as `weights` count it. Shafts are not among them. */
export function roomsToLight(plan: Plan, coverage: Coverage, weights: Float64Array): Room[] {
  const { areaM2, x, y } = coverage.cells;
  const isShaft = plan.floors.map((floor) => shaftTest(plan, floor));
  return roomsOf(coverage).flatMap(({ floor, cells: all }) => {
    const part = weighedPart(
      floor,
      all.filter((cell) => weights[cell] > 0),
      areaM2,
    );
    if (part.weight < LEAST_ROOM_M2) return [];
    const [middleX, middleY] = [x, y].map((axis) => meanOver(part, areaM2, (cell) => axis[cell]));
    const offM2 = (cell: number): number => (x[cell] - middleX) ** 2 + (y[cell] - middleY) ** 2;
    const middle = part.cells.reduce((nearest, cell) => (offM2(cell) < offM2(nearest) ? cell : nearest));
    const at = { x: x[middle], y: y[middle] };
    return isShaft[floor](at, part.weight) ? [] : { ...part, at };
  });
}

/** Those of them in which the best signal mostly misses the level that a requirement takes. */
export function darkRooms(analysis: Analysis, requirement: Requirement, band: Band): Room[] {
  const { plan, coverage } = analysis;
  const [spareDb] = spareOf(analysis.band(band).downlink, requirement, () => 0);
  const least = Math.min(LIT_SHARE, requirement.share) - SHARE_TOLERANCE;
  const rooms = roomsToLight(plan, coverage, weightsIn(analysis.band(band), requirement.zone));
  return rooms.filter(
    (room) => meanOver(room, coverage.cells.areaM2, (cell) => Number(spareDb[cell] >= 0)) < least,
  );
}
