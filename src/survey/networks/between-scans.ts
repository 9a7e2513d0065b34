// A neighbour's place is unknown, so its level anywhere is a mean of the nearest scans, in dB.
import type Flatbush from 'flatbush';
import { cached, groupBy, quickFromDb, sum } from '../../base';
import type { Cells, Reach } from '../../plan/coverage';
import { distance } from '../../plan/geometry';
import type { HeardRadio, Measurements } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import { indexSegments } from '../../plan/segment-index';
import { pointsOf, type FloorPoint, type Points } from '../places';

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

/** What measured neighbours reach. The gains to the cells are kept while those stay the same. */
export class NeighbourReaches {
  private readonly finder: ScanFinder;
  private readonly known = new WeakMap<Cells, Map<HeardRadio, Float32Array>>();

  constructor(readonly scans: Measurements['scans']) {
    this.finder = new ScanFinder(scans);
  }

  of(radios: HeardRadio[], plan: Plan, cells: Cells): [string, Reach][] {
    const toCells = cached(this.known, cells, () => new Map<HeardRadio, Float32Array>());
    const missing = radios.filter((radio) => !toCells.has(radio));
    this.gains(missing, cells).forEach((gains, index) => toCells.set(missing[index], gains));
    // A reading holds the loss of the users' receiver, which an access point does not have.
    const toAccessPoints = this.gains(radios, pointsOf(plan.accessPoints), plan.receiver.lossDb);
    const toClients = this.gains(radios, pointsOf(plan.clients));
    return radios.map((heard, index) => [
      heard.radio.name,
      {
        toCells: toCells.get(heard) as Float32Array,
        toAccessPoints: toAccessPoints[index],
        toClients: toClients[index],
      },
    ]);
  }

  private gains(radios: HeardRadio[], { floor, x, y }: Points, plusDb = 0): Float32Array[] {
    const gains = radios.map(() => new Float32Array(x.length));
    for (let point = 0; point < x.length && radios.length > 0; point++) {
      const weights = this.finder.weightsAt({ floor: floor[point], x: x[point], y: y[point] });
      for (let index = 0; index < radios.length; index++) {
        const { radio, levelsDbm } = radios[index];
        let levelDbm = plusDb;
        for (const { scan, weight } of weights) levelDbm += weight * levelsDbm[scan];
        gains[index][point] = quickFromDb(levelDbm - radio.powerDbm);
      }
    }
    return gains;
  }
}
