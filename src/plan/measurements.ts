// What surveys add to a plan. It is plain data, and goes to other threads with the plan.
import type { AccessPoint, Point, Radio } from './plan';
import type { Band, Bond, WidthMhz } from './radio-terms';

/** A network's block of spectrum, as a scan tells it. */
export interface HeardChannel {
  band: Band;
  /** The primary 20 MHz channel. */
  channel: number;
  /** Absent where the scan does not say. */
  widthMhz?: WidthMhz;
  bond?: Bond;
}

/** All about one of our radios that its signal depends on. */
export interface Mounting
  extends Pick<AccessPoint, 'floor' | 'at' | 'heightM'>, Pick<Radio, 'band' | 'powerDbm' | 'antenna'> {
  radio: string;
}

export interface Level extends Point {
  floor: number;
  levelDbm: number;
  /** Where the level is no reading, but the most or the least that the signal can have been. */
  bound?: 'most' | 'least';
}

/** The readings of one radio, as it hung at one time. */
export interface Anchor extends Mounting {
  levels: Level[];
  /** Whether the survey says how it hung. Otherwise it is taken to have hung as the plan has it. */
  isRecorded: boolean;
}

/** Someone else's radio, whose place is unknown. */
export interface HeardRadio {
  /** Its power is nominal: only levels are known. */
  radio: Radio;
  /** For each of `Measurements.scans`. Where it was not heard, this is an estimate. */
  levelsDbm: Float32Array;
}

export interface Measurements {
  anchors: Anchor[];
  /** The places at which other networks were listened for. */
  scans: (Point & { floor: number })[];
  neighbours: HeardRadio[];
}

/** One of the plan's radios by its name, someone else's, or neither. */
export type Owner = { radio: string } | 'neighbour' | 'ignored';

/** A radio that the scans heard, as it is shown. */
export interface ListedRadio extends HeardChannel {
  id: string;
  ssids: string[];
  addresses: string[];
  loudestDbm: number;
  /** How many heard it. */
  places: number;
  owner: Owner;
  /** The radio of ours that a neighbour seems to be. */
  guess?: string;
}
