import { cached, fromDb } from '../../base';
import { antennaGain, patternOf, peakGainDbi, type AntennaGain } from '../../plan/antennas';
import { DEFAULTS, ISOTROPIC } from '../../plan/defaults';
import type { Antenna, AntennaPattern, Client, Plan, Point } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { PlacedRadio } from '../../plan/radios';
import { Hash } from '../hash';

/** The source takes the shape that the antenna has towards receivers this far away. */
const SHAPE_RANGE_M = 10;
/** A pattern that varies less than this all round needs no array of pixels. */
const EVEN_ENOUGH_DB = 2;
/** Deeper nulls than this are applied afterwards, by direction. */
const DEEPEST_SHAPE_DB = 25;

/** A radio or a client, as far as propagation cares. */
export interface Transmitter {
  name: string;
  band: Band;
  floor: number;
  at: Point;
  heightM: number;
  antenna: Antenna;
  isClient?: boolean;
  /** Where only its stronger signal is wanted: how far down to follow it. */
  leastGainDb?: number;
}

export function radioTransmitter({ radio, accessPoint }: Omit<PlacedRadio, 'accessPointIndex'>): Transmitter {
  const { floor, at, heightM } = accessPoint;
  return { name: radio.name, band: radio.band, floor, at, heightM, antenna: radio.antenna };
}

export function clientTransmitter({ name, band, floor, at }: Client): Transmitter {
  return { name, band, floor, at, heightM: DEFAULTS.receiverHeightM, antenna: ISOTROPIC, isClient: true };
}

/** An antenna, split into what the source radiates in the plane and what is applied along the direct line. */
export interface Beam {
  peakDbi: number;
  gain?: AntennaGain;
  /** See `placeSource`. */
  shape?: number[];
}

const beams = new WeakMap<Transmitter, Beam>();

/** A transmitter belongs to one plan. */
export function beamOf(plan: Plan, transmitter: Transmitter): Beam {
  return cached(beams, transmitter, () => splitAntenna(plan, transmitter));
}

function splitAntenna(plan: Plan, { antenna, heightM }: Transmitter): Beam {
  const peakDbi = peakGainDbi(plan, antenna);
  const gain = antennaGain(plan, antenna);
  if (!gain) return { peakDbi };
  const aroundDbi = Array.from({ length: 360 }, (_, degrees) => {
    const radians = (degrees * Math.PI) / 180;
    return gain(
      SHAPE_RANGE_M * Math.sin(radians),
      SHAPE_RANGE_M * Math.cos(radians),
      DEFAULTS.receiverHeightM - heightM,
    );
  });
  const mostDbi = Math.max(...aroundDbi);
  if (mostDbi - Math.min(...aroundDbi) < EVEN_ENOUGH_DB) return { peakDbi, gain };
  return { peakDbi, gain, shape: aroundDbi.map((dbi) => fromDb(Math.max(dbi - mostDbi, -DEEPEST_SHAPE_DB))) };
}

const patternKeys = new WeakMap<AntennaPattern, number>();

/** Equal for transmitters with equal beams. */
export function beamKey(plan: Plan, { antenna, heightM }: Transmitter): number {
  const pattern = patternOf(plan, antenna);
  const key = cached(patternKeys, pattern, () =>
    new Hash().addAll(pattern.horizontalDb).addAll(pattern.verticalDb).digest(),
  );
  return new Hash()
    .add(key, peakGainDbi(plan, antenna), antenna.directionDeg, antenna.tiltDeg, heightM)
    .digest();
}
