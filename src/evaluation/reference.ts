import { fromDb } from '../base/decibels';
import type { BandModel, Transmitter } from './band-model';
import { linkGain } from './radio-links';
import { GAP, type Tunings } from './tunings';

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
