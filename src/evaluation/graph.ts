import { fromDb } from '../base';
import { DEFAULTS } from '../plan/defaults';
import { BAND_CHANNELS, centreMhz } from '../wifi';
import type { BandModel, Transmitter } from './band-model';
import type { Downlink } from './downlink';
import { linkGain, UNPLACED } from './radio-links';
import type { InterferenceEdge } from './results';
import { GAP, type Tunings } from './tunings';

/** How far apart the two users of case c are taken to stand. */
const USER_DISTANCE_M = 10;

/** A set of cells: one bit each, and the words that hold any. */
interface Area {
  bits: Int32Array;
  words: number[];
}

/**
 * A radio's service area is where it is heard above carrier sense. Nothing is propagated between two cells,
 * so case c is an estimate: one radio's level falls short of the other's area by no more than the loss that a
 * user's signal can take on its way to a user nearby.
 */
export function interferenceGraph(downlink: Downlink): InterferenceEdge[] {
  const { plan, band, tunings, tuning } = downlink;
  // An edge needs a place at each end.
  const transmitters = downlink.transmitters.filter(({ accessPointIndex }) => accessPointIndex !== UNPLACED);
  const carrierSenseMw = fromDb(plan.carrierSenseDbm);
  const wavelengthM = 299.792 / centreMhz(band, BAND_CHANNELS[band][0]);
  const userMw = fromDb(DEFAULTS.clientPowerDbm) * (wavelengthM / (4 * Math.PI * USER_DISTANCE_M)) ** 2;
  const areas = transmitters.map((each) => areaAbove(each, carrierSenseMw));
  const fringes = transmitters.map((each) => areaAbove(each, carrierSenseMw ** 2 / userMw));
  const caseOf = (a: number, b: number): InterferenceEdge['case'] | undefined => {
    if (mutualSignalMw(transmitters[a], transmitters[b]) >= carrierSenseMw) return 'a';
    if (meet(areas[a], areas[b])) return 'b';
    return meet(areas[a], fringes[b]) && meet(areas[b], fringes[a]) ? 'c' : undefined;
  };
  const edges: InterferenceEdge[] = [];
  transmitters.forEach((from, a) => {
    for (let b = a + 1; b < transmitters.length; b++) {
      const to = transmitters[b];
      const kind = from.neighbour && to.neighbour ? undefined : caseOf(a, b);
      if (!kind) continue;
      const overlap = tunings.overlap(tuning[a], tuning[b]);
      edges.push({ from: from.radio.name, to: to.radio.name, case: kind, overlap });
    }
  });
  return edges;
}

function areaAbove({ reach, powerMw }: Transmitter, levelMw: number): Area {
  const gains = reach.toCells;
  const leastGain = levelMw / powerMw;
  const bits = new Int32Array(Math.ceil(gains.length / 32));
  for (let cell = 0; cell < gains.length; cell++) if (gains[cell] >= leastGain) bits[cell >> 5] |= 1 << cell;
  return { bits, words: [...bits.keys()].filter((word) => bits[word] !== 0) };
}

function meet(a: Area, b: Area): boolean {
  return a.words.some((word) => (a.bits[word] & b.bits[word]) !== 0);
}

/** What one radio receives from the other, in the weaker direction. */
export function mutualSignalMw(a: Transmitter, b: Transmitter): number {
  return Math.min(a.powerMw * linkGain(a, b), b.powerMw * linkGain(b, a));
}

/** The pairs of transmitters that hear each other. What two neighbours do to each other is not our concern. */
export function referenceEdges({ plan, transmitters }: BandModel): [number, number][] {
  const carrierSenseMw = fromDb(plan.carrierSenseDbm);
  const edges: [number, number][] = [];
  transmitters.forEach((a, first) => {
    for (let second = first + 1; second < transmitters.length; second++) {
      const b = transmitters[second];
      if (!(a.neighbour && b.neighbour) && mutualSignalMw(a, b) >= carrierSenseMw)
        edges.push([first, second]);
    }
  });
  return edges;
}

/** The paper's C_ref: equation 1, summed over the edges. */
export function referenceCost(edges: [number, number][], tunings: Tunings, tuning: number[]): number {
  return edges.reduce((sum, [a, b]) => sum + GAP * tunings.overlap(tuning[a], tuning[b]), 0);
}
