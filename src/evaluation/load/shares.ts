import { sum } from '../../base';
import type { Contention, Diagram } from './contention';

/** The eagerness of a radio that always has something to send: about a frame's length over the pause before the next. */
const FULL_EAGERNESS = 20;
/** A radio counts its backoff down only in the pauses of one that is deaf to it, which takes about half a frame. */
const DEAF_WAIT = 0.5;
const MOST_SWEEPS = 100;
const TOLERANCE = 1e-4;
const ROUGH_ROUNDS = 12;
/** Rivals that do not hear each other partly send at once, so beyond the busiest group they count this much. */
const OVERLAP = 0.5;

/**
 * How the radios of a band share the time, by ideal CSMA: each set of radios that may send at once is on the air in
 * proportion to the product of their eagerness. A radio is just as eager as it takes to get the time that it needs, and
 * at most fully. All is by transmitter, and in shares of time.
 */
export class Shares {
  /** The share in which it sends. */
  readonly own: Float64Array;
  /** The most that it could get from the others as they are. */
  readonly claim: Float64Array;
  /** The share in which neither it nor a rival sends. */
  readonly quiet: Float64Array;
  private readonly eagerness: Float64Array;
  private readonly mostEagerness: Float64Array;
  private readonly needs: Float64Array;

  constructor(private readonly contention: Contention) {
    [this.own, this.claim, this.quiet, this.eagerness, this.mostEagerness, this.needs] = Array.from(
      { length: 6 },
      () => new Float64Array(contention.rivals.length),
    );
  }

  /** `needs` are at most 1. Each call starts from the result of the last. */
  grant(needs: Float64Array): void {
    const { contention, own, mostEagerness } = this;
    this.needs.set(needs);
    contention.deaf.forEach((others, radio) => {
      const waits = others.reduce((total, other) => total + Math.min(needs[other], own[other] || 1), 0);
      mostEagerness[radio] = 1 / (1 / FULL_EAGERNESS + DEAF_WAIT * waits);
    });
    for (const { radios, diagram } of contention.clusters) {
      if (diagram) this.grantExactly(radios, diagram);
      else this.grantRoughly(radios);
    }
  }

  /** The share in which a radio sends or waits. */
  busy(radio: number): number {
    const { contention, own, quiet, needs } = this;
    const isUnsated = (each: number): boolean => own[each] < needs[each] || own[each] === 1;
    // The pauses between the frames of a radio that wants more are not free time.
    if (isUnsated(radio) || (quiet[radio] < 1 / FULL_EAGERNESS && contention.rivals[radio].some(isUnsated)))
      return 1;
    const free = contention.deaf[radio].reduce((left, other) => left * (1 - own[other]), quiet[radio]);
    return Math.min(1, Math.max(own[radio], 1 - free));
  }

  /**
   * An estimate for a cluster without a diagram. Again and again, each radio claims time in the proportion of its last
   * claim to what its rivals take, which starves one between two others as CSMA does.
   */
  private grantRoughly(radios: number[]): void {
    const { own, claim, quiet, needs, mostEagerness } = this;
    const { rivals } = this.contention;
    const needOf = (radio: number): number => Math.min(needs[radio], shareAt(mostEagerness[radio]));
    const sets = new Map(
      radios.map((radio) => [radio, new Set(rivals[radio].filter((rival) => needOf(rival) > 0))]),
    );
    const groups = radios.map((radio) => {
      const found: number[][] = [];
      for (const rival of sets.get(radio) ?? []) {
        const group = found.find((members) => members.every((member) => sets.get(rival)?.has(member)));
        if (group) group.push(rival);
        else found.push([rival]);
      }
      return found;
    });
    const takenFrom = (index: number): number => {
      const shares = groups[index].map((members) =>
        members.reduce((total, member) => total + own[member], 0),
      );
      const most = Math.max(0, ...shares);
      return most + OVERLAP * (sum(shares) - most);
    };

    radios.forEach((radio, index) => (claim[radio] = 1 / (1 + groups[index].flat().length)));
    const take = (): void => radios.forEach((radio) => (own[radio] = Math.min(claim[radio], needOf(radio))));
    for (let round = 0; round < ROUGH_ROUNDS; round++) {
      take();
      radios.forEach((radio, index) => (claim[radio] /= claim[radio] + takenFrom(index)));
    }
    take();
    radios.forEach((radio, index) => (quiet[radio] = Math.max(0, 1 - own[radio] - takenFrom(index))));
  }

  private grantExactly(radios: number[], diagram: Diagram): void {
    const { own, claim, quiet, needs, eagerness, mostEagerness } = this;
    const [before, after] = [0, 0].map(() => new Float64Array(diagram.ifSilent.length + 1));
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      this.weighEndings(radios, diagram, after);
      if (this.adjust(radios, diagram, before, after) < TOLERANCE) break;
    }
    for (const radio of radios) {
      const unhindered = quiet[radio] / (1 - eagerness[radio] * quiet[radio]);
      claim[radio] = shareAt(mostEagerness[radio] * unhindered);
      own[radio] = Math.min(needs[radio], claim[radio]);
    }
  }

  /** By state: the weight of all paths from it to the end. Each layer is scaled, or a long diagram would overflow. */
  private weighEndings(
    radios: number[],
    { starts, ifSilent, ifSending }: Diagram,
    after: Float64Array,
  ): void {
    after[after.length - 1] = 1;
    for (let layer = radios.length - 1; layer >= 0; layer--) {
      const eagerness = this.eagerness[radios[layer]];
      const scale = 1 / after[starts[layer + 1]];
      for (let state = starts[layer]; state < starts[layer + 1]; state++) {
        const sending = ifSending[state] < 0 ? 0 : eagerness * after[ifSending[state]];
        after[state] = scale * (after[ifSilent[state]] + sending);
      }
    }
  }

  /** Gives each radio in turn the eagerness that meets its need, and returns the largest relative change. */
  private adjust(
    radios: number[],
    { starts, ifSilent, ifSending }: Diagram,
    before: Float64Array,
    after: Float64Array,
  ): number {
    before.fill(0)[0] = 1;
    let change = 0;
    for (let layer = 0; layer < radios.length; layer++) {
      const radio = radios[layer];
      let silent = 0;
      let free = 0;
      for (let state = starts[layer]; state < starts[layer + 1]; state++) {
        silent += before[state] * after[ifSilent[state]];
        if (ifSending[state] >= 0) free += before[state] * after[ifSending[state]];
      }
      const need = this.needs[radio];
      const eagerness = need && Math.min(this.mostEagerness[radio], (need / (1 - need)) * (silent / free));
      change = Math.max(change, Math.abs(eagerness - this.eagerness[radio]) / (eagerness || 1));
      this.eagerness[radio] = eagerness;
      const total = silent + eagerness * free;
      this.quiet[radio] = free / total;
      for (let state = starts[layer]; state < starts[layer + 1]; state++) {
        before[ifSilent[state]] += before[state] / total;
        if (ifSending[state] >= 0) before[ifSending[state]] += (eagerness * before[state]) / total;
      }
    }
    return change;
  }
}

/** From the odds of sending. What a link carries allows for its backoff, so a radio that is alone has all the time. */
function shareAt(odds: number): number {
  const share = odds / (1 + odds - odds / FULL_EAGERNESS);
  return share > 1 - 1e-12 ? 1 : share;
}
