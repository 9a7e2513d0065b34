// A neighbour's place is unknown, so its level anywhere is a mean of the nearest scans, in dB.
import type Flatbush from 'flatbush';
import { groupBy, sum } from '../../base';
import { distance } from '../../plan/geometry';
import type { HeardRadio } from '../../plan/measurements';
import { indexSegments } from '../../plan/segment-index';
import type { FloorPoint } from '../places';

const NEAREST = 6;
const LEAST_DISTANCE_M = 0.01;
/** A radio that a scan does not list counts this far under the limit of hearing. */
const UNHEARD_DB = 5;
/** Scans miss even loud radios now and then. Away from a scan that lists one, its level falls no faster than this. */
const STEEPEST_FALL = { fromM: 2, dbPerM: 4 };

export class ScanFinder {
  private readonly floors: { floor: number; scans: number[]; index: Flatbush }[];

  constructor(private readonly scans: FloorPoint[]) {
    this.floors = [...groupBy([...scans.keys()], (scan) => scans[scan].floor)].map(([floor, own]) => {
      const index = indexSegments(own.map((scan) => ({ from: scans[scan], to: scans[scan] })));
      return { floor, scans: own, index };
    });
  }

  /** On the point's floor, or else on the nearest that has any. */
  nearest({ floor, x, y }: FloorPoint, count: number): number[] {
    const { scans, index } = this.floors.reduce((best, each) =>
      Math.abs(each.floor - floor) < Math.abs(best.floor - floor) ? each : best,
    );
    return index.neighbors(x, y, count).map((at) => scans[at]);
  }

  /** By inverse squared distance, fading out towards the first scan that is not taken. They add up to 1. */
  weightsAt(point: FloorPoint): { scan: number; weight: number }[] {
    const near = this.nearest(point, NEAREST + 1);
    const nearnesses = near.map((scan) => 1 / Math.max(LEAST_DISTANCE_M, distance(point, this.scans[scan])));
    const edge = 0.999 * (nearnesses.at(NEAREST) ?? 0);
    const weights = nearnesses.map((nearness) => (nearness - edge) ** 2);
    const total = sum(weights);
    return near.map((scan, at) => ({ scan, weight: weights[at] / total }));
  }
}

/** Replaces each NaN, which stands for a scan that did not list the radio. */
export function fillUnheard(scans: FloorPoint[], radios: HeardRadio[], limitDbm: number): void {
  const finder = new ScanFinder(scans);
  const around = scans.map((scan) =>
    finder.nearest(scan, NEAREST + 1).map((other) => ({
      other,
      fallDb: STEEPEST_FALL.dbPerM * Math.max(0, distance(scan, scans[other]) - STEEPEST_FALL.fromM),
    })),
  );
  for (const { levelsDbm } of radios) {
    const heardDbm = levelsDbm.slice();
    heardDbm.forEach((levelDbm, scan) => {
      if (!Number.isNaN(levelDbm)) return;
      levelsDbm[scan] = limitDbm - UNHEARD_DB;
      for (const { other, fallDb } of around[scan])
        if (heardDbm[other] - fallDb > levelsDbm[scan]) levelsDbm[scan] = heardDbm[other] - fallDb;
    });
  }
}
