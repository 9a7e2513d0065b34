import { toDb } from '../base/decibels';
import type { Coverage } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { bandModel, writtenChannels } from './band-model';
import { readingAt } from './cell-reading';
import { downlinkOf, type Downlink } from './downlink';
import { explain } from './explain';
import * as fields from './fields';
import { asShare, figuresOf, GOOD_SINR } from './figures';
import { interferenceGraph } from './graph';
import type { BandFigures, CellReading, Explanation, InterferenceEdge, UplinkFigures } from './results';
import { clientLinks, uplinkSinr } from './uplink';

/** One value for each of `Coverage.cells`. Levels are -Infinity where nothing is received. */
export type FieldKind =
  /** An index into `radioNames`; NaN where uncovered. */
  | 'server'
  /** dBm of the best server. */
  | 'signal'
  /** dBm of the best radio of another access point. */
  | 'second-signal'
  | 'snr'
  | 'sinr'
  /** Mb/s without interference. */
  | 'theoretical-rate'
  /** Mb/s with it. */
  | 'rate'
  /** 1 or 0; NaN where uncovered. */
  | 'jammed'
  /** The radios on the server's channel that are heard above carrier sense, itself included; NaN where uncovered. */
  | 'sharing'
  /** Needs a coverage with the uplink; NaN throughout if no client sends. */
  | 'uplink-sinr';

export interface RadioChannel {
  radio: string;
  channel: number;
}

/** All that follows from a plan's channels and powers in one band. Each part is worked out when asked for. */
export class BandAnalysis {
  private knownFigures?: BandFigures;
  private knownUplink?: UplinkFigures;
  private readonly knownFields = new Map<FieldKind, Float32Array>();

  private constructor(readonly downlink: Downlink) {}

  static of(plan: Plan, coverage: Coverage, band: Band): BandAnalysis {
    const model = bandModel(plan, coverage, band);
    return new BandAnalysis(downlinkOf(model, writtenChannels(model)));
  }

  /** The same band with some radios retuned. Radios of other bands are passed over. */
  withChannels(changes: readonly RadioChannel[]): BandAnalysis {
    const byName = new Map(changes.map(({ radio, channel }) => [radio, channel]));
    const channels = this.radioNames.map((name, index) => byName.get(name) ?? this.downlink.channels[index]);
    return new BandAnalysis(downlinkOf(this.downlink, channels));
  }

  get band(): Band {
    return this.downlink.band;
  }

  /** Ours and the neighbours', as `radiosOf(plan, band)` and then `heardRadios` list them. */
  get radioNames(): string[] {
    return this.downlink.transmitters.map(({ radio }) => radio.name);
  }

  /** The primary channels of our radios, lowest first. */
  get channelsInUse(): number[] {
    const { transmitters, channels } = this.downlink;
    const ours = channels.flatMap((channel, index) => (transmitters[index].neighbour ? [] : (channel ?? [])));
    return [...new Set(ours)].sort((a, b) => a - b);
  }

  /** The radios without a channel, neighbours included. */
  get untunedCount(): number {
    return this.downlink.channels.filter((channel) => channel === undefined).length;
  }

  /** Each cell's weighted part of the whole area; 0 in an excluded zone. */
  get cellShares(): Float64Array {
    return this.downlink.share;
  }

  figures(): BandFigures {
    return (this.knownFigures ??= figuresOf(this.downlink));
  }

  /** Do not write to it. With `channel`, only our radios on that channel serve, and all others interfere. */
  field(kind: FieldKind, channel?: number): Float32Array {
    if (channel !== undefined) return this.newField(kind, channel);
    const field = this.knownFields.get(kind) ?? this.newField(kind);
    this.knownFields.set(kind, field);
    return field;
  }

  private newField(kind: FieldKind, channel?: number): Float32Array {
    const downlink = channel === undefined ? this.downlink : fields.servedOn(this.downlink, channel);
    switch (kind) {
      case 'server':
        return fields.serverField(downlink);
      case 'signal':
        return fields.signalField(downlink);
      case 'second-signal':
        return fields.secondSignalField(downlink);
      case 'snr':
        return fields.snrField(downlink);
      case 'sinr':
        return fields.sinrField(downlink);
      case 'theoretical-rate':
        return fields.rateField(downlink, downlink.topStep);
      case 'rate':
        return fields.rateField(downlink, downlink.step);
      case 'jammed':
        return fields.jammedField(downlink);
      case 'sharing':
        return fields.sharingField(downlink);
      case 'uplink-sinr': {
        const sinr = uplinkSinr(this.downlink, channel);
        return sinr ? new Float32Array(sinr.map(toDb)) : new Float32Array(downlink.server.length).fill(NaN);
      }
    }
  }

  /** Undefined where none of our radios is received. */
  reading(cell: number): CellReading | undefined {
    return readingAt(this.downlink, cell);
  }

  /** The links of this band's clients need no uplink in the coverage; `sinrBelow10` does. */
  uplink(): UplinkFigures {
    if (this.knownUplink) return this.knownUplink;
    const { share } = this.downlink;
    const below = uplinkSinr(this.downlink)?.reduce(
      (sum, sinr, cell) => (sinr < GOOD_SINR ? sum + share[cell] : sum),
      0,
    );
    return (this.knownUplink = { clients: clientLinks(this.downlink), sinrBelow10: below && asShare(below) });
  }

  graph(): InterferenceEdge[] {
    return interferenceGraph(this.downlink);
  }

  /** Undefined for a neighbour, or a radio of another band. */
  explain(radio: string, mayTake: (channel: number) => boolean = () => true): Explanation | undefined {
    const index = this.downlink.transmitters.findIndex(
      (each) => each.radio.name === radio && !each.neighbour,
    );
    return index < 0 ? undefined : explain(this.downlink, index, mayTake);
  }
}
