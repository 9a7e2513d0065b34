import { cached, quickFromDb } from '../../base';
import type { Cells, Reach } from '../../plan/coverage';
import type { HeardRadio, Measurements } from '../../plan/measurements';
import type { Location, Plan } from '../../plan/plan';
import type { FloorPoint } from '../places';
import { ScanFinder } from './between-scans';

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
    const cellAt = (cell: number): FloorPoint => ({
      floor: cells.floor[cell],
      x: cells.x[cell],
      y: cells.y[cell],
    });
    this.gains(missing, cells.count, cellAt).forEach((gains, index) => toCells.set(missing[index], gains));

    const toDevices = (devices: Location[], plusDb = 0): Float32Array[] =>
      this.gains(
        radios,
        devices.length,
        (index) => ({ floor: devices[index].floor, ...devices[index].at }),
        plusDb,
      );
    // A reading holds the loss of the users' receiver, which an access point does not have.
    const toAccessPoints = toDevices(plan.accessPoints, plan.receiver.lossDb);
    const toClients = toDevices(plan.clients);
    return radios.map((heard, index) => [
      heard.radio.name,
      {
        toCells: toCells.get(heard) as Float32Array,
        toAccessPoints: toAccessPoints[index],
        toClients: toClients[index],
      },
    ]);
  }

  private gains(
    radios: HeardRadio[],
    count: number,
    pointAt: (index: number) => FloorPoint,
    plusDb = 0,
  ): Float32Array[] {
    const gains = radios.map(() => new Float32Array(count));
    for (let point = 0; point < count && radios.length > 0; point++) {
      const weights = this.finder.weightsAt(pointAt(point));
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
