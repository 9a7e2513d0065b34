import {
  bondOn,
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
    return (this.factors[receiver][sender] ??= rejectionFactor(to.block, from.block, from.radio.standard));
  }

  /** The part of the narrower block that the other covers. Times `GAP`, it is equation 1. */
  overlap(first: number, second: number): number {
    const [a, b] = [this.known[first]?.block, this.known[second]?.block];
    return a && b ? overlapMhz(a, b) / Math.min(a.widthMhz, b.widthMhz) : 0;
  }

  /** The 20 MHz channels of a tuning's block. */
  channelsOf(tuning: number): number[] {
    return this.known[tuning]?.block.channels ?? [];
  }

  /** Whether they have a 20 MHz channel in common, and so take turns. */
  share(first: number, second: number): boolean {
    const [a, b] = [this.known[first]?.block, this.known[second]?.block];
    return !!a && !!b && a.channels.some((channel) => b.channels.includes(channel));
  }
}
