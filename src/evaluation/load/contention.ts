import { connectedGroups, fromDb } from '../../base';
import type { Downlink } from '../downlink';
import { linkGain } from '../radio-links';

/** Any energy keeps a radio waiting from this level, whether it can read it or not. */
const ENERGY_MW = fromDb(-62);
/** A frame on a secondary channel does so from this level, in each 20 MHz. */
const SECONDARY_DBM = -72;
/** A slab parts two radios about as well as this many metres of floor for each metre of height. */
const HEIGHT_WEIGHT = 5;
/** Past this many states, sharing out the time exactly would hold up an edit. */
const MOST_STATES = 30_000;

/** Who waits for whom in a band. */
export interface Contention {
  /** By transmitter: those that it waits for and that wait for it. */
  rivals: number[][];
  /** By transmitter: those that it waits for, but that do not hear it. */
  deaf: number[][];
  /** Radios that are linked by rivalry. One with too many ways to send at once has no diagram. */
  clusters: { radios: number[]; diagram?: Diagram }[];
}

/**
 * Every set of radios that may send at once, as the paths through a decision diagram. Layer `i` decides on the
 * radio `i`; its states are `starts[i]` to `starts[i + 1] - 1`, and the last layer has the one final state.
 */
export interface Diagram {
  starts: Int32Array;
  /** By state: the next one if the radio is silent, and if it sends; -1 where a rival sends already. */
  ifSilent: Int32Array;
  ifSending: Int32Array;
}

export function contentionOf(downlink: Downlink): Contention {
  const heard = downlink.transmitters.map((_, listener) => new Set(heardBy(downlink, listener)));
  const rivals = heard.map((senders, own) => [...senders].filter((other) => heard[other].has(own)));
  const deaf = heard.map((senders, own) => [...senders].filter((other) => !heard[other].has(own)));
  const clusters = connectedGroups(rivals.keys(), (radio) => rivals[radio]).map((members) => {
    const radios = lengthwise(downlink, members);
    return { radios, diagram: diagramOf(radios, rivals) };
  });
  return { rivals, deaf, clusters };
}

/** A radio reads the frames on each 20 MHz channel of its block, and senses the energy that leaks into it. */
function heardBy({ plan, transmitters, channels, tunings, tuning }: Downlink, listener: number): number[] {
  const own = transmitters[listener];
  const parts = tunings.channelsOf(tuning[listener]).map((channel) => ({
    channel,
    alone: tunings.of({ ...own.radio, widthMhz: 20 }, channel),
    readMw: fromDb(
      Math.max(plan.carrierSenseDbm, channel === channels[listener] ? -Infinity : SECONDARY_DBM),
    ),
  }));
  const primary = parts.filter(({ channel }) => channel === channels[listener]);
  return [...transmitters.keys()].filter((index) => {
    if (index === listener || tunings.factor(tuning[listener], tuning[index]) === 0) return false;
    const [sender, sent] = [transmitters[index], tuning[index]];
    // A link is the same both ways, but the solver's two results differ by a dB or so.
    const mw = sender.powerMw * Math.sqrt(linkGain(sender, own) * linkGain(own, sender));
    // A radio on the next block holds up only a primary channel at the edge.
    return (tunings.overlap(tuning[listener], sent) > 0 ? parts : primary).some(
      ({ channel, alone, readMw }) =>
        tunings.factor(alone, sent) * mw >= ENERGY_MW ||
        ((20 * mw) / sender.radio.widthMhz >= readMw && tunings.channelsOf(sent).includes(channel)),
    );
  });
}

/** Sorts a cluster along its longest side. Rivals are then near each other in the order, which keeps the diagram small. */
function lengthwise({ transmitters }: Downlink, radios: number[]): number[] {
  const [along] = (['x', 'y', 'z'] as const)
    .map((axis) =>
      radios.map((radio) => transmitters[radio].mount[axis] * (axis === 'z' ? HEIGHT_WEIGHT : 1)),
    )
    .sort((a, b) => Math.max(...b) - Math.min(...b) - (Math.max(...a) - Math.min(...a)));
  return [...radios.keys()].sort((a, b) => along[a] - along[b]).map((index) => radios[index]);
}

/** Undefined where the diagram would be too large. */
export function diagramOf(radios: number[], rivals: number[][]): Diagram | undefined {
  const layerOf = new Map(radios.map((radio, layer) => [radio, layer]));
  const [starts, ifSilent, ifSending]: number[][] = [[0, 1], [], []];
  // A state is the set of the radios to come that must wait, with the next one in its lowest bit.
  let states = [0n];
  for (const [layer, radio] of radios.entries()) {
    let silenced = 0n;
    for (const rival of rivals[radio]) {
      const ahead = (layerOf.get(rival) as number) - layer - 1;
      if (ahead >= 0) silenced |= 1n << BigInt(ahead);
    }
    const first = starts[layer + 1];
    const next = new Map<bigint, number>();
    const numberOf = (state: bigint): number =>
      next.get(state) ?? next.set(state, first + next.size).size + first - 1;
    for (const state of states) {
      ifSilent.push(numberOf(state >> 1n));
      ifSending.push(state & 1n ? -1 : numberOf((state >> 1n) | silenced));
    }
    if (first + next.size > MOST_STATES) return undefined;
    starts.push(first + next.size);
    states = [...next.keys()];
  }
  return {
    starts: Int32Array.from(starts),
    ifSilent: Int32Array.from(ifSilent),
    ifSending: Int32Array.from(ifSending),
  };
}
