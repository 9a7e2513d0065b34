import { cached, quickFromDb } from '../../base';
import type { Cells, Reach } from '../../plan/coverage';
import type { HeardRadio, Measurements } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import { pointsOf, type Points } from '../places';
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
