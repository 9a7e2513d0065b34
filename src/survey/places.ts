import { groupBy, mean } from '../base';
import type { Cells } from '../plan/coverage';
import type { Level } from '../plan/measurements';
import type { Location } from '../plan/plan';

export type FloorPoint = Pick<Level, 'floor' | 'x' | 'y'>;

/** Many places, in the form that cells have. */
export type Points = Pick<Cells, 'floor' | 'x' | 'y'>;

export function pointsOf(devices: Location[]): Points {
  return {
    floor: Uint8Array.from(devices, ({ floor }) => floor),
    x: Float64Array.from(devices, ({ at }) => at.x),
    y: Float64Array.from(devices, ({ at }) => at.y),
  };
}

export function placeKey({ floor, x, y }: FloorPoint): string {
  return `${floor} ${x} ${y}`;
}

/** The mean in dB of the rows that heard something, by `placeKey`. */
export function levelsByPlace(rows: (Level & { heard: boolean })[]): Map<string, number> {
  const places = groupBy(
    rows.filter(({ heard }) => heard),
    placeKey,
  );
  return new Map([...places].map(([key, here]) => [key, mean(here.map(({ levelDbm }) => levelDbm))]));
}

/** One for each place. */
export function distinctPlaces(points: FloorPoint[]): FloorPoint[] {
  return [...groupBy(points, placeKey).values()].map(([{ floor, x, y }]) => ({ floor, x, y }));
}
