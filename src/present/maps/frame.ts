import type { Offer } from '../../plan/coverage';
import type { ListedRadio } from '../../plan/measurements';
import type { Point } from '../../plan/plan';
import type { Band, Bond } from '../../plan/radio-terms';
import type { FrameChange } from './change';
import type { ChannelChoice, LayerRequest, MapLayer } from './layer';
import type { PackedGrid } from './packed-grid';

// All of this crosses to the webview as JSON plus typed arrays: no Map, and no NaN or Infinity in a field.

/** Several layers make small multiples, or two channel plans side by side. */
export interface FrameRequest {
  floor: number;
  band: Band;
  layers: LayerRequest[];
  /** Every pixel is a cell, as on the right of the paper's Figure 4. */
  pixels?: boolean;
  graph?: boolean;
  survey?: boolean;
  /** While the user surveys: asks for `points` and `nextPlaces`. */
  scanning?: boolean;
  networks?: boolean;
  /** The line of the requirement whose failing cells are marked. Absent: none. */
  requirement?: number;
  /** While a device is dragged: the plan as it would be with the device of this line at `to`. */
  moved?: { line: number; to: Point };
}

export interface MapFrame {
  floor: number;
  band: Band;
  coarse: boolean;
  /** Only this floor and band are solved so far: the map is true, and the figures leave out the rest. */
  partial?: boolean;
  /** Names `grids`. */
  gridKey: string;
  /** May be left out for a receiver whose previous frame had the same key. */
  grids?: PackedGrid[];
  /** One for each that was asked for. */
  layers: MapLayer[];
  /** Of the band on all floors, neighbours included, in the order of `radiosOf` and then `heardRadios`. */
  radios: RadioRow[];
  /** Of all bands. */
  requirements: RequirementRow[];
  /** Of the clients of this floor and band. */
  links: ClientLink[];
  graph?: GraphEdge[];
  /** Of this floor and band. */
  readings?: SurveyReading[];
  /** Of the whole survey. */
  readingsLeftOut?: number;
  /** How many radios the survey's scans heard, how many of them are marked, and what is assumed of it. */
  measured?: { heard: number; ours: number; notes: string[] };
  networks?: ListedRadio[];
  /** Where this floor was surveyed, in any band. */
  points?: SurveyedPoint[];
  /** Where to measure on this floor, best first. */
  nextPlaces?: Point[];
  /** With a `best-place` layer: those of all floors. */
  offers?: Offer[];
  /** With a layer that shows a change. */
  change?: FrameChange;
}

export interface RadioRow {
  name: string;
  line: number;
  floor: number;
  at: Point;
  neighbour: boolean;
  /** A neighbour that is known only from a survey. Its line, floor, place and power mean nothing. */
  isHeard?: boolean;
  locked: boolean;
  channel?: number;
  widthMhz: number;
  bond?: Bond;
  powerDbm: number;
  servedAreaM2: number;
  jammedAreaM2: number;
  /** Of our radios, in a plan with users. */
  users?: number;
  airtime?: number;
}

export interface RequirementRow {
  line: number;
  /** Absent where it is about several together. */
  band?: Band;
  /** Where to look: its own, or else the one in which most users go short. */
  mapBand?: Band;
  passed: boolean;
  /** It passes on the map, but is expected to miss on site. */
  isAtRisk?: boolean;
  /** Such as `Signal ≥ -67 dBm over 95%`. */
  demand: string;
  /** Such as `91.2% of the area`. */
  outcome: string;
  /** In a frame, where the outcome is the share that meets the requirement: what it is a share of. */
  shareOf?: 'area' | 'users';
  /** Such as `expect 93% on site`, for a requirement on a level. */
  onSite?: string;
  /** Such as `3.2 dB to spare`, for a requirement on a level. */
  margin?: string;
}

export function verdictOf(row: Pick<RequirementRow, 'passed' | 'isAtRisk'>): 'pass' | 'at risk' | 'fail' {
  return !row.passed ? 'fail' : row.isAtRisk ? 'at risk' : 'pass';
}

export interface ClientLink {
  client: string;
  /** An index into `MapFrame.radios`. */
  server: number;
  downlinkMbps: number;
  uplinkMbps: number;
}

/** Two radios, as indices into `MapFrame.radios`, in one of the three cases of the paper's section II.B. */
export interface GraphEdge {
  from: number;
  to: number;
  /** a: each hears the other. b: their service areas overlap. c: only their users can disturb each other. */
  case: 'a' | 'b' | 'c';
  /** Whether their channels are close enough to interfere. */
  conflict: boolean;
}

export interface SurveyReading extends Point {
  radio: string;
  measuredDbm: number;
  predictedDbm: number;
  /** Otherwise `measuredDbm` only bounds the signal from above. */
  heard: boolean;
}

export interface SurveyedPoint extends Point {
  readings: number;
}

export interface ProbeRequest {
  floor: number;
  band: Band;
  at: Point;
  channels?: ChannelChoice;
}

/** The cell under the pointer. */
export interface Probe {
  server: string;
  channel?: number;
  signalDbm: number;
  sinrDb: number;
  rateMbps: number;
  theoreticalRateMbps: number;
  /** In a plan with users: those of the server, and how busy its channel is. */
  load?: { users: number; airtime: number };
  /** Up to three, strongest first, after rejection. */
  interferers: { radio: string; channel?: number; levelDbm: number }[];
}
