import { cached, InputError } from '../../base';
import { allowedChannels, kindOf, onePerBlock } from '../../evaluation/allowed-channels';
import type { BandModel, Transmitter } from '../../evaluation/band-model';
import { SILENT, Tunings } from '../../evaluation/tunings';
import type { Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { RADAR_RISKS, radarRisk, type ChannelSet } from '../../wifi';
import type { Random } from '../random';

export type SetOf = (band: Band) => ChannelSet;

export interface Restrictions {
  maxChanges?: number;
  /** By default, any channel. */
  setOf?: SetOf;
  effort?: number;
}

/** A value for each pair of tunings, at `receiver * count + sender`. */
export interface PairTable {
  count: number;
  values: Float64Array;
}

/** What a search chooses among. Its radios are the transmitters of each band in turn. */
export interface ChannelProblem {
  bands: BandModel[];
  radios: Radio[];
  /** By radio: the tunings that it may take. Radios with equal options share one array. */
  options: Int32Array[];
  /** The primary channel of each option. */
  channels: (number | undefined)[][];
  /** The `radarRisk` of each option. */
  risks: number[][];
  /** The radios with more than one option. */
  free: number[];
  mostOptions: number;
  /** By radio: its tuning in the text. */
  written: Int32Array;
  /** Whether the plan as written is among the choices. */
  writtenIsAllowed: boolean;
  maxChanges: number;
  /** The share of the usual work to spend. */
  effort: number;
  factors: PairTable;
  overlaps: PairTable;
  /** Where time is short: the share of the cells that `bands` keep. The criterion is then rough. */
  sampled?: number;
}

/** Radios with the same options get one and the same list of them. */
function optionSharer(): (options: Int32Array) => Int32Array {
  const shared = new Map<string, Int32Array>();
  return (options) => cached(shared, options.join(), () => options);
}

/** Several bands make one problem only where they share a limit on changes. */
export function problemOf(bands: BandModel[], restrictions: Restrictions = {}): ChannelProblem {
  const tunings = new Tunings(bands[0].plan);
  const radios = bands.flatMap(({ transmitters }) => transmitters.map(({ radio }) => radio));
  // Most radios of a large plan are alike, so the choices are worked out once for each kind.
  const byKind = new Map<
    string,
    { channels: (number | undefined)[]; risks: number[]; options: Int32Array }
  >();
  const share = optionSharer();
  const choices = bands.flatMap((band) =>
    band.transmitters.map((transmitter) => {
      const { radio, neighbour } = transmitter;
      return cached(byKind, `${neighbour} ${kindOf(radio)}`, () => {
        const channels = candidates(band, transmitter, tunings, restrictions);
        const own = Int32Array.from(channels, (channel) => tunings.of(radio, channel));
        const risks = channels.map((channel) => radarRisk(radio, channel, band.plan.region));
        return { channels, risks, options: share(own) };
      });
    }),
  );
  const channels = choices.map((choice) => choice.channels);
  const options = choices.map((choice) => choice.options);
  const written = Int32Array.from(radios, (radio) => tunings.of(radio, radio.channel));
  return {
    bands,
    radios,
    options,
    channels,
    risks: choices.map((choice) => choice.risks),
    free: [...options.keys()].filter((radio) => options[radio].length > 1),
    mostOptions: Math.max(1, ...options.map(({ length }) => length)),
    written,
    writtenIsAllowed: radios.every(({ channel }, index) => channels[index].includes(channel)),
    maxChanges: restrictions.maxChanges ?? Infinity,
    effort: restrictions.effort ?? 1,
    factors: tabulate(tunings.count, (a, b) => tunings.factor(a, b)),
    overlaps: tabulate(tunings.count, (a, b) => tunings.overlap(a, b)),
  };
}

export function randomTunings({ options }: ChannelProblem, random: Random): Int32Array {
  return Int32Array.from(options, (own) => random.pick(own));
}

/** The written tunings, with a random one for each radio whose written channel is not allowed. */
export function startingTunings({ options, written }: ChannelProblem, random: Random): Int32Array {
  return written.map((own, radio) => (options[radio].includes(own) ? own : random.pick(options[radio])));
}

/** Whether a tuning counts against `maxChanges`. */
export function isChange({ written }: ChannelProblem, radio: number, tuning: number): boolean {
  return written[radio] !== SILENT && tuning !== SILENT && tuning !== written[radio];
}

export function countChanges(problem: ChannelProblem, tuning: Int32Array): number {
  return tuning.reduce((count, own, radio) => count + Number(isChange(problem, radio, own)), 0);
}

/** Whether turning the band upside down, as from 1, 5, 12 to 13, 9, 2, leaves every plan's cost alone. */
export function isMirrorSymmetric({ options, free, maxChanges, factors, overlaps }: ChannelProblem): boolean {
  const shared = options[free[0]];
  if (maxChanges < Infinity || !shared || options.some((own) => own !== shared && own[0] !== SILENT))
    return false;
  const mirrored = shared.toReversed();
  return [factors, overlaps].every(({ count, values }) =>
    shared.every((a, i) =>
      shared.every((b, j) => values[a * count + b] === values[mirrored[i] * count + mirrored[j]]),
    ),
  );
}

function candidates(
  { plan }: BandModel,
  { radio, neighbour }: Transmitter,
  tunings: Tunings,
  { maxChanges, setOf }: Restrictions,
): (number | undefined)[] {
  if (neighbour || radio.faultyChannel || (radio.locked && radio.channel !== undefined))
    return [radio.channel];
  let channels = allowedChannels(plan, radio, setOf?.(radio.band));
  if (channels.length === 0) {
    throw new InputError(
      `No channel is left for ${radio.name} at ${radio.band} and ${radio.widthMhz} MHz. ` +
        `List more in "channels ${radio.band}", allow DFS, state a region or use a narrower width.`,
      { line: radio.line },
    );
  }
  // Under a limit on changes, a radio may have to stay even on a channel that the search would not give it.
  if (maxChanges !== undefined && radio.channel !== undefined) channels = [...channels, radio.channel];
  return onePerBlock(tunings, radio, channels, radio.channel);
}

function tabulate(count: number, valueOf: (receiver: number, sender: number) => number): PairTable {
  const values = Float64Array.from({ length: count * count }, (_, at) =>
    valueOf(Math.floor(at / count), at % count),
  );
  return { count, values };
}

/** Under a limit on changes, radar is ignored, so that no change is spent on it alone. */
export function riskOf(
  { risks, options, maxChanges }: ChannelProblem,
  radio: number,
  tuning: number,
): number {
  return maxChanges < Infinity
    ? RADAR_RISKS.none
    : (risks[radio][options[radio].indexOf(tuning)] ?? RADAR_RISKS.none);
}

/** How many of the free radios are on weather-radar channels, and how many need radar detection at all. */
export function exposureOf(problem: ChannelProblem, tuning: Int32Array): number[] {
  const risks = problem.free.map((radio) => riskOf(problem, radio, tuning[radio]));
  return [RADAR_RISKS.weather, RADAR_RISKS.dfs].map((least) => risks.filter((risk) => risk >= least).length);
}

/** Without the channels above a risk, for each radio that has others. The tunings keep their numbers. */
export function withinRisk(problem: ChannelProblem, mostRisk: number): ChannelProblem {
  const kept = <Value>(all: ArrayLike<Value>, radio: number): Value[] => {
    const limit = Math.max(mostRisk, Math.min(...problem.risks[radio]));
    return Array.from(all).filter((_, option) => problem.risks[radio][option] <= limit);
  };
  const share = optionSharer();
  const options = problem.options.map((all, radio) => share(Int32Array.from(kept(all, radio))));
  return {
    ...problem,
    options,
    channels: problem.channels.map(kept),
    risks: problem.risks.map(kept),
    free: problem.free.filter((radio) => options[radio].length > 1),
    writtenIsAllowed:
      problem.writtenIsAllowed && options.every((own, radio) => own.includes(problem.written[radio])),
  };
}
