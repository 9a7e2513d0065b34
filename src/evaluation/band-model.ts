import { fromDb } from '../base';
import type { Coverage, Reach } from '../plan/coverage';
import type { Plan, Radio } from '../plan/plan';
import type { Band, Criterion } from '../plan/radio-terms';
import { heardRadios, radiosOf } from '../plan/radios';
import { defaultCriterion, noiseDbmIn, ratesOf } from '../wifi';
import { mountOf, mountOfHeard, UNPLACED, type Mount } from './radio-links';
import { cellShares } from './zones';

/** A radio with what the equations need of it. */
export interface Transmitter {
  radio: Radio;
  neighbour: boolean;
  /** `UNPLACED` for a neighbour that is known only from a survey. */
  accessPointIndex: number;
  powerMw: number;
  reach: Reach;
  mount: Mount;
  noiseMw: number;
  /** By rate step. Step 0 is no service. */
  stepMbps: Float64Array;
  /** The most (noise + interference) / signal at which each step holds; it falls as the steps rise. */
  stepLimits: Float64Array;
}

/** By cell. */
interface Service {
  /** An index into `transmitters`; -1 where none of ours is received at all. */
  server: Int16Array;
  signalMw: Float64Array;
  /** The rate step without interference; 0 where uncovered. */
  topStep: Uint8Array;
}

/** All about one band that no channel changes. */
export interface BandModel extends Service {
  plan: Plan;
  coverage: Coverage;
  band: Band;
  criterion: Criterion;
  /** Ours and the neighbours', in the order of the plan, and then those that a survey heard. */
  transmitters: Transmitter[];
  /** Each cell's weighted part of the whole; 0 in an excluded zone. */
  share: Float64Array;
}

/** The primary channel of each transmitter. */
export type Assignment = (number | undefined)[];

export function bandModel(plan: Plan, coverage: Coverage, band: Band): BandModel {
  const transmitters = transmittersOf(plan, coverage, band);
  const standards = transmitters.filter(({ neighbour }) => !neighbour).map(({ radio }) => radio.standard);
  const criterion = plan.criterion ?? defaultCriterion(standards);
  const share = cellShares(plan, coverage);
  const service = serviceBy(transmitters, serversByName(transmitters), coverage.cells.count);
  return { plan, coverage, band, criterion, transmitters, share, ...service };
}

/** Equation 2: the best of some transmitters in each cell, and the rate that its SNR carries. */
export function serviceBy(transmitters: Transmitter[], servers: number[], cellCount: number): Service {
  const server = new Int16Array(cellCount).fill(-1);
  const signalMw = new Float64Array(cellCount);
  for (const index of servers) {
    claimCells(transmitters[index].reach.toCells, transmitters[index].powerMw, index, server, signalMw);
  }
  const topStep = new Uint8Array(cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    if (server[cell] < 0) continue;
    const { stepLimits, noiseMw } = transmitters[server[cell]];
    topStep[cell] = stepAt(stepLimits, noiseMw / signalMw[cell]);
  }
  return { server, signalMw, topStep };
}

/** The highest rate step, `from` at most, that holds at this (noise + interference) / signal. */
export function stepAt(stepLimits: Float64Array, load: number, from = stepLimits.length - 1): number {
  let step = from;
  while (load > stepLimits[step]) step--;
  return step;
}

/** Our own radios. Of equally strong ones the first serves, and that must not depend on the order of lines. */
export function serversByName(transmitters: Transmitter[]): number[] {
  return transmitters
    .flatMap(({ neighbour }, index) => (neighbour ? [] : [index]))
    .sort((a, b) => (transmitters[a].radio.name < transmitters[b].radio.name ? -1 : 1));
}

export function writtenChannels({ transmitters }: BandModel): Assignment {
  return transmitters.map(({ radio }) => radio.channel);
}

/** Makes `index` the server of the cells where it is the strongest so far. */
export function claimCells(
  gains: Float32Array,
  powerMw: number,
  index: number,
  server: Int16Array,
  signalMw: Float64Array,
): void {
  for (let cell = 0; cell < server.length; cell++) {
    const receivedMw = gains[cell] * powerMw;
    if (receivedMw > signalMw[cell]) {
      signalMw[cell] = receivedMw;
      server[cell] = index;
    }
  }
}

function transmittersOf(plan: Plan, coverage: Coverage, band: Band): Transmitter[] {
  const placed = radiosOf(plan, band).map((each) => ({
    ...each,
    neighbour: each.accessPoint.neighbour,
    mount: mountOf(plan, each),
  }));
  const heard = heardRadios(plan, band).map((each) => ({
    radio: each.radio,
    accessPointIndex: UNPLACED,
    neighbour: true,
    mount: mountOfHeard(plan, each),
  }));
  return [...placed, ...heard].map(({ radio, neighbour, accessPointIndex, mount }) => {
    const reach = coverage.radios.get(radio.name);
    if (!reach) throw new Error(`The coverage lacks the radio ${radio.name}.`);
    const rates = ratesOf(radio.standard, radio.widthMhz, plan.receiver.streams);
    return {
      radio,
      neighbour,
      accessPointIndex,
      powerMw: fromDb(radio.powerDbm),
      reach,
      mount,
      noiseMw: fromDb(noiseDbmIn(radio.widthMhz, plan.noiseDbm)),
      stepMbps: new Float64Array([0, ...rates.map(({ mbps }) => mbps)]),
      stepLimits: new Float64Array([Infinity, ...rates.map(({ sinrDb }) => fromDb(-sinrDb))]),
    };
  });
}
