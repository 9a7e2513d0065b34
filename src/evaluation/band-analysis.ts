import { cached } from '../base';
import type { Coverage } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { bandModel, writtenChannels } from './band-model';
import { downlinkOf, type Downlink } from './downlink';
import { explain } from './explain';
import { fieldOf, readingAt, type FieldKind } from './fields';
import { asShare, figuresOf, GOOD_SINR } from './figures';
import { interferenceGraph } from './graph';
import type { BandFigures, CellReading, Explanation, InterferenceEdge, UplinkFigures } from './results';
import { clientLinks, uplinkSinr } from './uplink';

/** All that follows from a plan's channels and powers in one band. Each part is worked out when asked for. */
export class BandAnalysis {
  readonly downlink: Downlink;
  private knownFigures?: BandFigures;
  private knownUplink?: UplinkFigures;
  private readonly knownFields = new Map<FieldKind, Float32Array>();

  constructor(plan: Plan, coverage: Coverage, band: Band) {
    const model = bandModel(plan, coverage, band);
    this.downlink = downlinkOf(model, writtenChannels(model));
  }

  get band(): Band {
    return this.downlink.band;
  }

  /** Ours and the neighbours', as `radiosOf(plan, band)` and then `heardRadios` list them. */
  get radioNames(): string[] {
    return this.downlink.transmitters.map(({ radio }) => radio.name);
  }

  figures(): BandFigures {
    return (this.knownFigures ??= figuresOf(this.downlink));
  }

  /** Do not write to it. See `fieldOf`. */
  field(kind: FieldKind, channel?: number): Float32Array {
    if (channel !== undefined) return fieldOf(this.downlink, kind, channel);
    return cached(this.knownFields, kind, () => fieldOf(this.downlink, kind));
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
