import type { PlanUnits } from '../base';
import type { Measurements } from './measurements';
import type { Band, Bond, Criterion, PerBand, ReceiverKind, Region, Standard, WidthMhz } from './radio-terms';

/** In metres; x runs right and y runs up. */
export interface Point {
  x: number;
  y: number;
}

export interface Location {
  /** An index into `Plan.floors`. */
  floor: number;
  at: Point;
}

/** Something that a statement declares. `line` counts from 0, and is -1 where no text stands behind it. */
export interface Stated {
  line: number;
}

/** A building and its radios as plain data, with every default filled in and every length in metres. */
export interface Plan extends Devices {
  site?: string;
  /** The unit of bare lengths in the text. */
  units: PlanUnits;
  region?: Region;
  standard: Standard;
  /** Primary channels that the search may use. An absent band allows all that is legal. */
  allowedChannels: Partial<PerBand<number[]>>;
  /** Those of `allowedChannels` that only a range lists. Such a one counts only if its whole block is listed. */
  rangedChannels: Partial<PerBand<number[]>>;
  dfs: 'allow' | 'avoid';
  receiver: Receiver;
  /** In 20 MHz. */
  noiseDbm: number;
  carrierSenseDbm: number;
  resolution?: Stated & { stepM: number };
  /** Absent: `qos` for 802.11a, b and g, otherwise `throughput`. */
  criterion?: Criterion;
  /** Built-in and declared, by name in lower case. */
  materials: Map<string, Material>;
  calibration: PerBand<Calibration>;
  antennaFiles: AntennaFile[];
  /** By name in lower case: the built-in patterns, and those of `antennaFiles` once they are read. */
  antennaPatterns: Map<string, AntennaPattern>;
  surveys: SurveyReference[];
  /** What the surveys add to the prediction, once they are read. */
  measurements?: Measurements;
  models: Model[];
  /** Lowest first; at least one. */
  floors: Floor[];
  /** Ours that wait for a place, and are in no figure. `floor` is that of their line, and `at` means nothing. */
  unplaced: AccessPoint[];
  users: UserGroup[];
  requirements: Requirement[];
}

/** What stands at one point of a floor. */
export interface Devices {
  /** Ours and the neighbours'. */
  accessPoints: AccessPoint[];
  spots: Spot[];
  clients: Client[];
}

/** The users' device. */
export interface Receiver {
  /** Absent where the plan states the loss itself. */
  kind?: ReceiverKind;
  /** On every link to or from a cell, a client or a survey's reading. */
  lossDb: number;
  streams: number;
  /** No line states it. It is then a phone, or ideal where a calibration or an anchored survey holds a device's loss. */
  isImplied?: true;
}

export interface Material extends Stated {
  name: string;
  /** Of one crossing, head on. */
  lossDb: PerBand<number>;
  /** How much weaker the reflected wave is than the incident one. */
  reflectionDb: PerBand<number>;
}

/** Added to every predicted level: `offsetDb - decayDb · log10(distance / 1 m)`. */
export interface Calibration {
  offsetDb: number;
  decayDb: number;
}

/** A path relative to the plan. */
export interface FileReference extends Stated {
  path: string;
}

export interface SurveyReference extends FileReference {
  /** Its errors correct the prediction. */
  anchored?: true;
  /** The networks in it that are not ours interfere, as they were heard. */
  neighbours?: true;
}

interface AntennaFile extends FileReference {
  name: string;
}

/** Two cuts of 360 values each, one a degree, in dB below the peak (0 or more). */
export interface AntennaPattern {
  peakGainDbi: number;
  /** Clockwise from the boresight, seen from above. */
  horizontalDb: number[];
  /** Downward from the horizon in front: 90 is straight down, 270 straight up. */
  verticalDb: number[];
  /** Those that its file says it was measured in. */
  bands?: Band[];
}

/** What is drawn on a floor with lines. */
export interface Shapes {
  structures: Structure[];
  zones: Zone[];
  areas: AttenuatingArea[];
}

export interface Floor extends Stated, Shapes {
  name: string;
  /** From this floor to the next. */
  heightM: number;
  /** Of the slab under this floor. */
  slabLossDb: PerBand<number>;
  picture?: Picture;
}

/** Walls as one statement draws them. `wallsOf` turns them into the stretches that signal meets. */
export interface Structure extends Stated {
  kind: 'outline' | 'wall' | 'room' | 'door' | 'window';
  name?: string;
  /** A key of `Plan.materials`. */
  material: string;
  /** Outlines and rooms close by themselves; a rectangle has all four corners. */
  points: Point[];
  /** Which copy of a `repeat` this is, from 0. */
  copy: number;
}

export interface Zone extends Stated {
  name: string;
  polygon: Point[];
  /** Multiplies its area in the figures; 0 leaves it out. Where zones overlap, the later one counts. */
  weight: number;
  /** It is served, but a design places nothing in it. */
  noAp?: true;
}

export interface AttenuatingArea extends Stated {
  name: string;
  polygon: Point[];
  lossDbPerM: PerBand<number>;
}

export interface Picture extends FileReference {
  /** The lower left corner. */
  at: Point;
  /** The picture keeps its proportions. */
  widthM: number;
}

/** A kind of access point. */
export interface Model extends Stated {
  name: string;
  /** Of one, in whatever currency the plan's author has in mind. */
  price?: number;
  heightM: number;
  /** At least one. */
  radios: Radio[];
}

export interface AccessPoint extends Stated, Location {
  name: string;
  heightM: number;
  /** Someone else's: it interferes, serves nobody and is never retuned. */
  neighbour: boolean;
  /** The name of one of `Plan.models`, whose values are already filled in here. */
  model?: string;
  /** At least one, though all may be off. */
  radios: Radio[];
}

/** `line` is that of its `radio` statement, or else of its access point. */
export interface Radio extends Stated {
  /** Unique in the plan: `lobby`, or `stacks/5GHz` where an access point has several. */
  name: string;
  band: Band;
  standard: Standard;
  widthMhz: WidthMhz;
  /** Into the antenna. */
  powerDbm: number;
  /** The primary 20 MHz channel. */
  channel?: number;
  /** Its line states a channel that has an error. Searches leave that for the user to mend. */
  faultyChannel?: true;
  /** Only where the channel leaves a choice of blocks. Absent: the usual one. */
  bond?: Bond;
  locked: boolean;
  /** It neither serves nor interferes, so `radiosOf` passes it over. */
  off?: true;
  antenna: Antenna;
  /** In lower case, with colons. */
  bssid?: string;
  /** Those of its further networks, if it has any. */
  otherBssids?: string[];
}

export interface Antenna {
  /** A key of `Plan.antennaPatterns`. */
  pattern: string;
  /** Replaces the pattern's own peak gain. */
  gainDbi?: number;
  /** Of the boresight, clockwise from up on the plan. */
  directionDeg: number;
  /** Positive is downward. */
  tiltDeg: number;
}

/** A place that has a cable. */
export interface Spot extends Stated, Location {
  name: string;
  /** Absent: that of the model which is hung there. */
  heightM?: number;
}

export interface Client extends Stated, Location {
  name: string;
  powerDbm: number;
  band: Band;
  /** Absent: all that it can get. */
  demandMbps?: number;
}

/** Active devices, spread evenly. */
export interface UserGroup extends Stated {
  count: number;
  /** Absent: the whole service area. */
  zone?: string;
  /** Of each. Absent: all that it can get. */
  demandMbps?: number;
  /** Absent: the highest that serves them well, and that they have. */
  band?: Band;
}

export interface Requirement extends Stated {
  metric:
    'signal' | 'second-signal' | 'snr' | 'sinr' | 'rate' | 'jammed' | 'throughput' | 'airtime' | 'users';
  /**
   * The least dBm, dB or Mb/s. For `jammed` and `airtime`, the largest share of the area or the time, from 0 to 1. For
   * `users`, the most on one radio.
   */
  threshold: number;
  /**
   * The share, from 0 to 1, that must reach the threshold on each floor: of the users for `throughput`, else of the
   * area.
   */
  share: number;
  /** Absent: the whole plan. */
  zone?: string;
  /** Absent: each band that the plan serves; for `throughput` and `users`, all together. */
  band?: Band;
}

/** Every file that a plan names: its pictures, surveys and antenna patterns. */
export function filesNamedBy({ floors, surveys, antennaFiles }: Plan): FileReference[] {
  return [...floors.flatMap(({ picture }) => picture ?? []), ...surveys, ...antennaFiles];
}
