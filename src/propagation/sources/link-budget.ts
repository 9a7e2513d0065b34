// From the 2-D field to real power: gain = excess over 2-D free space × Friis at the distance in space.
import { fromDb } from '../../base';
import type { Plan } from '../../plan/plan';
import type { PerBand } from '../../plan/radio-terms';
import { LANES } from '../assembly/layout';
import { SPREAD_ON_AXIS } from '../physics/lattice';
import type { Beam, Transmitter } from './transmitter';

/** One frequency stands for each band, so that retuning needs no propagation. */
const BAND_MHZ: PerBand<number> = { '2.4GHz': 2437, '5GHz': 5500, '6GHz': 6500 };
/** `Math.exp` is several times quicker than a power of ten. */
const LN_PER_DB = Math.LN10 / 10;
const LIGHT_M_MHZ = 299.792458;
/** Friis fails in the near field. */
const NEAREST_M = 0.25;
/** Stands for signal too faint to follow, so that its dBm is still a number. */
const LEAST_GAIN = 1e-20;
/** Signal is followed until, sent at this power, it would be under the noise. */
const STRONGEST_DBM = 30;
const HIGHEST_NOISE_DBM = -92;
/** Echoes lift a level no further above that of free space. */
const MOST_ECHO_DB = 6;
/** Rounding the limit keeps results valid through small edits. */
const LIMIT_STEP_DB = 3;

/** Places on one floor. */
export interface Places {
  count: number;
  x: Float64Array;
  y: Float64Array;
  /** Above their floor: one for all, or one each. */
  heightM: number | number[];
}

/** What a transmitter's signal meets on its way to a floor, apart from that floor's walls. */
export interface Path {
  /** Of the floor above the antenna. */
  riseM: number;
  /** Friis at 1 m, slabs and the calibration's offset. */
  gainAtOneMetreDb: number;
  decayDb: number;
}

export function pathTo(plan: Plan, { band, floor: home, heightM }: Transmitter, floor: number): Path {
  const between = plan.floors.slice(Math.min(home, floor), Math.max(home, floor) + 1);
  const storeysM = between.slice(0, -1).reduce((sum, storey) => sum + storey.heightM, 0);
  const slabsDb = between.slice(1).reduce((sum, storey) => sum + storey.slabLossDb[band], 0);
  const friisDb = 20 * Math.log10(LIGHT_M_MHZ / BAND_MHZ[band] / (4 * Math.PI));
  const { offsetDb, decayDb } = plan.calibration[band];
  return {
    riseM: Math.sign(floor - home) * storeysM - heightM,
    gainAtOneMetreDb: friisDb - slabsDb + offsetDb,
    decayDb,
  };
}

/** The same path with the users' device at one end. It is left out of the field, so changing it solves nothing again. */
export function withReceiver({ receiver }: Plan, path: Path): Path {
  return { ...path, gainAtOneMetreDb: path.gainAtOneMetreDb - receiver.lossDb };
}

/** Below this, no transmitter's signal matters to a plan's figures. */
export function leastGainDbOf({ noiseDbm }: Plan): number {
  return Math.min(noiseDbm, HIGHEST_NOISE_DBM) - STRONGEST_DBM;
}

/** See `SourceField.Faintest`. It takes all the energy that enters a node to fall on one pixel. */
export function faintestEnergy(leastGainDb: number, path: Path, peakDbi: number, stepM: number): number {
  const mostGainDb = path.gainAtOneMetreDb + peakDbi + 2 * Math.max(0, -path.decayDb);
  const limitDb = Math.floor((leastGainDb - mostGainDb) / LIMIT_STEP_DB) * LIMIT_STEP_DB;
  return LANES * SPREAD_ON_AXIS * stepM ** 2 * fromDb(limitDb);
}

/** The most that can arrive so far away, in the open. */
export function mostGainDb({ gainAtOneMetreDb, decayDb }: Path, peakDbi: number, apartM: number): number {
  return gainAtOneMetreDb - (20 + decayDb) * Math.log10(apartM) + peakDbi + MOST_ECHO_DB;
}

/** Replaces the excess at each place with the linear gain to it. NaN stays. */
export function writeGains(
  gains: Float32Array,
  { count, x, y, heightM }: Places,
  { at }: Transmitter,
  { peakDbi, gain, shape }: Beam,
  { riseM, gainAtOneMetreDb, decayDb }: Path,
): void {
  const atOneMetre = fromDb(gainAtOneMetreDb + (gain ? 0 : peakDbi));
  // This test also keeps V8 from moving the power of ten into the loop, where it costs ten times the rest.
  if (atOneMetre === 0) return void gains.fill(LEAST_GAIN);
  for (let place = 0; place < count; place++) {
    let mean = gains[place];
    if (mean > 0) {
      const east = x[place] - at.x;
      const north = y[place] - at.y;
      const up = riseM + (typeof heightM === 'number' ? heightM : heightM[place]);
      const squared = Math.max(NEAREST_M ** 2, east * east + north * north + up * up);
      mean *= atOneMetre / squared;
      if (decayDb !== 0) mean *= squared ** (-decayDb / 20);
      if (gain) mean *= Math.exp(LN_PER_DB * gain(east, north, up));
      if (shape) mean /= shape[Math.round((Math.atan2(east, north) * 180) / Math.PI + 360) % 360];
    }
    gains[place] = mean < LEAST_GAIN ? LEAST_GAIN : mean;
  }
}

/** Replaces NaN, which marks a place off the grid, with the least gain. */
export function silenceUnknown(gains: Float32Array): Float32Array {
  return gains.map((gain) => gain || LEAST_GAIN);
}
