import {
  bondOn,
  maskFactor,
  occupiedBlock,
  overlapMhz,
  rejectionFactor,
  type Block,
  type ChannelRules,
  type RadioKind,
  type TunedRadio,
} from '../wifi';

/** The tuning of a radio without a channel. It neither causes nor suffers interference. */
export const SILENT = 0;

/** The paper's GAP: the cost of an edge between two radios on one channel. */
export const GAP = 4;

/** Numbers the distinct ways in which radios occupy a band, so that rejection is worked out once per pair. */
export class Tunings {
  private readonly numbers = new Map<string, number>();
  private readonly known: ({ block: Block; radio: RadioKind } | undefined)[] = [undefined];
  private readonly factors: number[][] = [[]];
  private readonly leakages: number[][] = [];

  constructor(private readonly rules: ChannelRules) {}

  get count(): number {
    return this.known.length;
  }

  /** Primary channels of one bonded block have the same tuning. */
  of(radio: TunedRadio, channel: number | undefined): number {
    if (channel === undefined) return SILENT;
    const block = occupiedBlock(
      { ...radio, bond: bondOn(this.rules, radio, channel) },
      channel,
      this.rules.region,
    );
    const key = `${block.centreMhz} ${block.widthMhz} ${radio.standard}`;
    let tuning = this.numbers.get(key);
    if (tuning === undefined) {
      tuning = this.known.push({ block, radio }) - 1;
      this.numbers.set(key, tuning);
      this.factors.push([]);
    }
    return tuning;
  }

  /** The paper's ν. */
  factor(receiver: number, sender: number): number {
    const [to, from] = [this.known[receiver], this.known[sender]];
    if (!to || !from) return 0;
    return (this.factors[receiver][sender] ??= rejectionFactor(
      to.radio.band,
      to.block,
      from.block,
      from.radio.standard,
    ));
  }

  /** Like `factor`, but by the transmit mask at 2.4 GHz too, where the paper's table is kinder than a packet simulator. */
  leakage(receiver: number, sender: number): number {
    const [to, from] = [this.known[receiver], this.known[sender]];
    if (!to || !from || from.radio.standard === '802.11b') return this.factor(receiver, sender);
    return ((this.leakages[receiver] ??= [])[sender] ??= maskFactor(to.block, from.block));
  }

  /** The part of the narrower block that the other covers. Times `GAP`, it is equation 1. */
  overlap(first: number, second: number): number {
    const [a, b] = [this.known[first]?.block, this.known[second]?.block];
    return a && b ? overlapMhz(a, b) / Math.min(a.widthMhz, b.widthMhz) : 0;
  }

  /** Whether a tuning's block has this 20 MHz channel. */
  covers(tuning: number, channel: number | undefined): boolean {
    return channel !== undefined && !!this.known[tuning]?.block.channels.includes(channel);
  }

  /** Whether they have a 20 MHz channel in common, and so take turns. */
  share(first: number, second: number): boolean {
    const [a, b] = [this.known[first]?.block, this.known[second]?.block];
    return !!a && !!b && a.channels.some((channel) => b.channels.includes(channel));
  }
}
