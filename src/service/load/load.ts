import type { Band } from '../../plan/radio-terms';
import type { RadioLoad, UserFigures } from '../results';
import { isIn, type Crowd } from './crowd';
import { trafficOf, type Traffic } from './traffic';

/** A device that gets this share of what it asks has got it. */
export const ENOUGH = 1 - 1e-3;
/** In the geometric mean, a user with less counts as having this, so that one without service does not make it 0. */
const STARVED_MBPS = 0.01;

/** What a crowd gets, and how busy that keeps the radios. */
export class Load {
  /** By party: what each of its devices gets. */
  readonly mbps: Float64Array;
  private readonly radios = new Map<string, RadioLoad>();
  private readonly traffic = new Map<Band, Traffic>();

  /** `demandMbps` is by party. */
  constructor(
    readonly crowd: Crowd,
    readonly demandMbps = crowd.demandMbps,
  ) {
    this.mbps = new Float64Array(crowd.count.length);
    for (const downlink of crowd.downlinks) {
      const traffic = trafficOf(downlink, crowd, demandMbps, this.mbps);
      this.traffic.set(downlink.band, traffic);
      downlink.transmitters.forEach(({ radio }, index) => this.radios.set(radio.name, traffic.radios[index]));
    }
  }

  /** The radio must be on, and in a band that we serve. */
  radio(name: string): RadioLoad {
    return this.radios.get(name) as RadioLoad;
  }

  /** By its index in `Plan.clients`. */
  clientMbps(index: number): number {
    return this.mbps[index];
  }

  isShort(party: number): boolean {
    const [mbps, demandMbps] = [this.mbps[party], this.demandMbps[party]];
    if (this.crowd.server[party] < 0) return true;
    return demandMbps === Infinity ? mbps === 0 : mbps < ENOUGH * demandMbps;
  }

  /** Without a band, of all users. */
  figures(band?: Band): UserFigures {
    return this.figuresOf(0, this.mbps.length, band);
  }

  /** By its index in `Plan.users`. */
  groupFigures(index: number): UserFigures {
    return this.figuresOf(this.crowd.groupStarts[index], this.crowd.groupStarts[index + 1]);
  }

  /** By cell: the mean of what its users get, in whichever band; NaN where it has none. Clients have no cell. */
  throughputField(): Float32Array {
    return this.meanByCell((party) => this.mbps[party]);
  }

  /** By cell: the share of its users who get less than they ask; NaN where it has none. */
  shortField(): Float32Array {
    return this.meanByCell((party) => Number(this.isShort(party)));
  }

  /** By cell: the `airtime` of its server; NaN where uncovered. */
  airtimeField(band: Band): Float32Array {
    const field = new Float32Array(this.crowd.coverage.cells.count).fill(NaN);
    const downlink = this.crowd.downlinks.find((each) => each.band === band);
    const traffic = this.traffic.get(band);
    if (!downlink || !traffic) return field;
    return field.map((_, cell) =>
      downlink.topStep[cell] > 0 ? traffic.radios[downlink.server[cell]].airtime : NaN,
    );
  }

  /** By cell: the users of a band who stand in it. */
  usersField(band: Band): Float64Array {
    const { crowd } = this;
    const users = new Float64Array(crowd.coverage.cells.count);
    crowd.place.forEach((cell, party) => {
      if (cell >= 0 && cell < users.length && isIn(crowd, party, band)) users[cell] += crowd.count[party];
    });
    return users;
  }

  private figuresOf(first: number, end: number, band?: Band): UserFigures {
    const { crowd, mbps, demandMbps } = this;
    let [users, unserved, short, totalMbps, asking, logs] = [0, 0, 0, 0, 0, 0];
    for (let party = first; party < end; party++) {
      if (!isIn(crowd, party, band)) continue;
      const count = crowd.count[party];
      users += count;
      if (crowd.server[party] < 0) unserved += count;
      if (this.isShort(party)) short += count;
      if (demandMbps[party] === 0) continue;
      totalMbps += count * mbps[party];
      asking += count;
      logs += count * Math.log(Math.max(mbps[party], Math.min(STARVED_MBPS, demandMbps[party])));
    }
    const isRough = [...this.traffic].some(([each, traffic]) => traffic.isRough && each === (band ?? each));
    return { users, unserved, short, totalMbps, typicalMbps: totalMbps && Math.exp(logs / asking), isRough };
  }

  private meanByCell(valueOf: (party: number) => number): Float32Array {
    const { coverage, place, count } = this.crowd;
    const [sums, users] = [0, 0].map(() => new Float64Array(coverage.cells.count));
    place.forEach((cell, party) => {
      if (cell < 0 || cell >= users.length) return;
      sums[cell] += count[party] * valueOf(party);
      users[cell] += count[party];
    });
    return new Float32Array(sums.map((sum, cell) => sum / users[cell]));
  }
}
