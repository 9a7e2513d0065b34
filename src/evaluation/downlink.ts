import { stepAt, type Assignment, type BandModel } from './band-model';
import { SILENT, Tunings } from './tunings';

/** A band with its channels set: equations 3 and 4. */
export interface Downlink extends BandModel {
  channels: Assignment;
  tunings: Tunings;
  /** By transmitter. */
  tuning: number[];
  /** By cell. */
  interferenceMw: Float64Array;
  /** The rate step with interference. Below `topStep`, the cell is jammed. */
  step: Uint8Array;
}

export function downlinkOf(model: BandModel, channels: Assignment): Downlink {
  const { transmitters, server } = model;
  const tunings = new Tunings(model.plan);
  const tuning = transmitters.map(({ radio }, index) => tunings.of(radio, channels[index]));
  const interferenceMw = new Float64Array(server.length);
  transmitters.forEach(({ reach }, sender) => {
    if (tuning[sender] === SILENT) return;
    const leaksMw = leaksOf({ transmitters, tunings, tuning }, sender);
    addInterference(reach.toCells, leaksMw, server, interferenceMw);
  });
  return { ...model, channels, tunings, tuning, interferenceMw, step: stepsAt(model, interferenceMw) };
}

export function stepsAt(model: BandModel, interferenceMw: Float64Array): Uint8Array {
  const { transmitters, server, signalMw, topStep } = model;
  const step = new Uint8Array(server.length);
  for (let cell = 0; cell < server.length; cell++) {
    if (topStep[cell] === 0) continue;
    const { stepLimits, noiseMw } = transmitters[server[cell]];
    step[cell] = stepAt(stepLimits, (noiseMw + interferenceMw[cell]) / signalMw[cell], topStep[cell]);
  }
  return step;
}

/** ν × the sender's power, for the users of each transmitter. Indexed by server + 1, so that "none" reads 0. */
export function leaksOf(
  { transmitters, tunings, tuning }: Pick<Downlink, 'transmitters' | 'tunings' | 'tuning'>,
  sender: number,
  sending = tuning[sender],
): Float64Array {
  const byTuning = Array.from({ length: tunings.count }, (_, receiver) => tunings.factor(receiver, sending));
  const leaksMw = new Float64Array(tuning.length + 1);
  for (let server = 0; server < tuning.length; server++) {
    if (server !== sender) leaksMw[server + 1] = byTuning[tuning[server]] * transmitters[sender].powerMw;
  }
  return leaksMw;
}

export function addInterference(
  gains: Float32Array,
  leaksMw: Float64Array,
  server: Int16Array,
  interferenceMw: Float64Array,
): void {
  for (let cell = 0; cell < server.length; cell++)
    interferenceMw[cell] += leaksMw[server[cell] + 1] * gains[cell];
}

/** As a ratio; 0 where nothing is received. */
export function sinrAt({ transmitters, server, signalMw, interferenceMw }: Downlink, cell: number): number {
  return server[cell] < 0 ? 0 : signalMw[cell] / (transmitters[server[cell]].noiseMw + interferenceMw[cell]);
}
