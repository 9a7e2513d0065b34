import { METRES_PER, rounded } from '../../base';
import { boundsOf, type Bounds } from '../../plan/geometry';
import type { Plan, Point } from '../../plan/plan';
import type { PictureSize } from '../text/picture-type';

/** A floor's picture as it goes into the archive. */
interface PackedPicture extends PictureSize {
  uri: string;
}

/** A plan that starts within this of its origin keeps its coordinates. */
const NEAR_ORIGIN_M = 100;

/** OpenIntent measures each floor from its lower left corner, and allows no place left of it or below. */
export class FloorFrame {
  /** With their lengths in metres, in the order that other tools expect. Wall points are in the first. */
  private readonly units: [string, number][] = [
    ['meters', 1],
    ['feet', METRES_PER.ft],
  ];

  constructor(
    private readonly bounds: Bounds,
    readonly picture?: PackedPicture,
  ) {
    if (picture) this.units.unshift(['pixels', (bounds.maxX - bounds.minX) / picture.widthPixels]);
  }

  dimensions(heightM: number): object[] {
    return this.units.map(([unit, metres]) => {
      const { x, y } = this.measured({ x: this.bounds.maxX, y: this.bounds.maxY }, metres);
      return { width: x, length: y, height: rounded(heightM / metres, 6), unit };
    });
  }

  /** Back to the plan's coordinates. */
  transform(): object {
    return {
      x_offset: { value: this.bounds.minX, unit: 'meters' },
      y_offset: { value: this.bounds.minY, unit: 'meters' },
    };
  }

  wallPoint(point: Point): Point {
    return this.measured(point, this.units[0][1]);
  }

  coordinates(point: Point, heightM: number): object[] {
    return this.units.map(([unit, metres]) => ({
      coordinate_xyz: { ...this.measured(point, metres), z: rounded(heightM / metres, 6), unit },
    }));
  }

  area(corners: Point[]): object {
    return {
      coordinates: corners.map((corner) => ({
        coordinate_xyz: { ...this.wallPoint(corner), unit: this.units[0][0] },
      })),
    };
  }

  private measured({ x, y }: Point, metres: number): Point {
    return { x: rounded((x - this.bounds.minX) / metres, 6), y: rounded((y - this.bounds.minY) / metres, 6) };
  }
}

/** The places of a floor that must not be negative. */
export function placesOn(plan: Plan, floor: number): Point[] {
  const { structures, zones, areas } = plan.floors[floor];
  return [
    ...structures.flatMap(({ kind, points }) => (kind === 'outline' ? points : [])),
    ...[...zones.filter(({ weight }) => weight === 0), ...areas].flatMap(({ polygon }) => polygon),
    ...plan.accessPoints.flatMap((accessPoint) => (accessPoint.floor === floor ? [accessPoint.at] : [])),
  ];
}

/** One frame for all floors without a picture, so that they line up in a tool that knows no buildings. */
export function commonBounds(plan: Plan): Bounds {
  const all = plan.floors.flatMap(({ structures }, floor) => [
    ...structures.flatMap(({ points }) => points),
    ...placesOn(plan, floor),
  ]);
  const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = boundsOf(all) ?? {};
  const [left, bottom] = [minX, minY].map((least) =>
    least >= 0 && least < NEAR_ORIGIN_M ? 0 : Math.floor(least),
  );
  return { minX: left, minY: bottom, maxX: Math.max(maxX, left + 1), maxY: Math.max(maxY, bottom + 1) };
}
