import { BANDS, type Band } from '../../plan/radio-terms';
import type { RadioLoad, UserFigures } from '../results';
import { forEachSpot, isIn, type Crowd } from './crowd';
import { headsOf } from './heads';
import { seatingOf } from './seating';
import { noTraffic, trafficOf, type Traffic } from './traffic';

/** A device that gets this share of what it asks has got it. */
export const ENOUGH = 1 - 1e-3;
/** In the geometric mean, a user with less counts as having this, so that one who is jammed does not make it 0. */
export const STARVED_MBPS = 0.01;

type ThroughputFields = Record<'mbps' | 'short', Float32Array>;

/** What a crowd gets, and how busy that keeps the radios. */
export class Load {
  /** By party: what each of its devices gets, if a radio takes it. */
  readonly mbps: Float64Array;
  private readonly radios = new Map<string, RadioLoad>();
  private knownFields?: ThroughputFields;
  private readonly traffic = new Map<Band, Traffic>();

  /** `demandMbps` is by party. */
  constructor(
    readonly crowd: Crowd,
    private readonly demandMbps = crowd.demandMbps,
    private readonly seatings = crowd.downlinks.map((downlink) => seatingOf(downlink, crowd)),
    readonly heads = headsOf(crowd),
  ) {
    this.mbps = new Float64Array(crowd.count.length);
    for (const [at, downlink] of crowd.downlinks.entries()) {
      const seating = seatings[at];
      const traffic = seating ? trafficOf(seating, crowd, heads, demandMbps, this.mbps) : noTraffic(downlink);
      this.traffic.set(downlink.band, traffic);
      downlink.transmitters.forEach(({ radio }, index) => this.radios.set(radio.name, traffic.radios[index]));
    }
  }

  /** The same crowd with another demand for each party. */
  asking(demandMbps: number[]): Load {
    return new Load(this.crowd, demandMbps, this.seatings, this.heads);
  }

  /** The radio must be on, and in a band that we serve. */
  radio(name: string): RadioLoad {
    return this.radios.get(name) as RadioLoad;
  }

  /** By its index in `Plan.clients`. */
  clientMbps(index: number): number {
    return this.mbps[index];
  }

  /** What one of a party's users gets in one of its cells. */
  mbpsAt(cell: number, party: number): number {
    const { band, server } = this.crowd;
    const mostMbps =
      server[party] < 0 ? 0 : this.traffic.get(BANDS[band[party]])?.mostMbps(server[party], cell);
    return Math.min(this.demandMbps[party], mostMbps ?? 0);
  }

  /** Without a band, of all users. */
  figures(band?: Band): UserFigures {
    return this.figuresOf({ first: 0, end: this.mbps.length }, band);
  }

  /** By its index in `Plan.users`. */
  groupFigures(index: number): UserFigures {
    const groups = this.crowd.groups.filter((group) => group.index === index);
    return this.figuresOf({ first: groups[0].first, end: groups[groups.length - 1].end });
  }

  /**
   * By cell: the mean of what its users get, in whichever band, and the share of them who get less than they ask. Both
   * are NaN where it has none. Do not write to them.
   */
  throughputFields(): ThroughputFields {
    if (this.knownFields) return this.knownFields;
    const [mbps, short, users] = [0, 0, 0].map(() => new Float64Array(this.crowd.coverage.cells.count));
    forEachSpot(this.crowd, (cell, party, count) => {
      const each = this.mbpsAt(cell, party);
      const seated = count * this.heads.admitted[party];
      mbps[cell] += seated * each;
      short[cell] += this.isShort(party, each) ? count : count - seated;
      users[cell] += count;
    });
    const mean = (sums: Float64Array): Float32Array =>
      new Float32Array(sums.map((sum, cell) => sum / users[cell]));
    return (this.knownFields = { mbps: mean(mbps), short: mean(short) });
  }

  /** By cell: the `airtime` of its server; NaN where uncovered. */
  airtimeField(band: Band): Float32Array {
    const field = new Float32Array(this.crowd.coverage.cells.count).fill(NaN);
    const downlink = this.crowd.downlinks.find((each) => each.band === band);
    const radios = this.traffic.get(band)?.radios;
    if (!downlink || !radios) return field;
    return field.map((_, cell) => (downlink.topStep[cell] > 0 ? radios[downlink.server[cell]].airtime : NaN));
  }

  /** By cell: the users of a band who stand in it. */
  usersField(band: Band): Float64Array {
    const users = new Float64Array(this.crowd.coverage.cells.count);
    forEachSpot(this.crowd, (cell, party, count) => {
      if (isIn(this.crowd, party, band)) users[cell] += count;
    });
    return users;
  }

  private isShort(party: number, mbps: number): boolean {
    const demandMbps = this.demandMbps[party];
    return (
      this.crowd.server[party] < 0 || (demandMbps === Infinity ? mbps === 0 : mbps < ENOUGH * demandMbps)
    );
  }

  private figuresOf({ first, end }: Record<'first' | 'end', number>, band?: Band): UserFigures {
    const { crowd, heads, mbps, demandMbps } = this;
    let [users, unserved, short, totalMbps, asking, logs] = [0, 0, 0, 0, 0, 0];
    for (let party = first; party < end; party++) {
      if (!isIn(crowd, party, band)) continue;
      const [present, count] = [heads.present[party], heads.seated[party]];
      users += present;
      unserved += present - count;
      short += this.isShort(party, mbps[party]) ? present : present - count;
      if (demandMbps[party] === 0 || count === 0) continue;
      totalMbps += count * mbps[party];
      asking += count;
      logs += count * Math.log(Math.max(mbps[party], Math.min(STARVED_MBPS, demandMbps[party])));
    }
    const isRough = [...this.traffic].some(([each, traffic]) => traffic.isRough && each === (band ?? each));
    const typicalMbps = totalMbps && Math.exp(logs / asking);
    [users, unserved, short] = [users, unserved, short].map(Math.round);
    return { users, unserved, short, totalMbps, typicalMbps, isRough };
  }
}
