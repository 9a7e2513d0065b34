// What the library's functions take. Each option means what the command's flag of that name does.
import type { Band, Criterion, Tunable } from '../../plan/radio-terms';
import type { MapKind } from '../../present/maps/kinds';

export interface SimulateInput {
  /** In dBm, in place of the plan's. */
  carrierSense?: number;
  /** False skips the uplink map, for which each client is simulated too. */
  uplink?: boolean;
}

export interface OptimizeInput extends SimulateInput {
  /** Absent: the plan's, or else the users' throughput decides. */
  criterion?: Criterion;
  search?: 'auto' | 'paper';
  seed?: number;
  /** Absent: a fixed amount of work, so that a seed gives the same plan on every machine. */
  seconds?: number;
  /** What to choose beside the channels. `power` may switch off radios at 2.4 GHz. */
  tune?: readonly Tunable[];
  /** At 2.4 GHz, gives only channels that do not overlap. */
  nonOverlapping?: boolean;
  /** Retunes at most so many radios, in all bands together. */
  maxChanges?: number;
}

export interface DesignInput extends Pick<SimulateInput, 'uplink'> {
  model?: string;
  /** Adds exactly so many. Absent: the fewest that meet the requirements. */
  count?: number;
  /** First removes the access points that have no locked radio. */
  replace?: boolean;
  /** In dB, on every link; 0 gives the bare fewest. Absent: one that grows with distance. */
  margin?: number;
  /** Takes no place but the plan's spots. */
  onlySpots?: boolean;
  seed?: number;
}

export interface PredictInput {
  /** In metres. `ap` names a radio, an access point with one, or an address. Without `floor`, it is that radio's. */
  points: readonly { x: number; y: number; ap: string; floor?: string }[];
}

export interface RenderInput {
  /** By default `sinr`. */
  map?: MapKind;
  floor?: string;
  band?: Band;
  /** Only radios on this channel serve; `all` draws a map for each. */
  channel?: number | 'all';
  /** The signal or the survey error of this radio alone. */
  radio?: string;
  /** Draws every pixel of the grid, not the cells. */
  pixels?: boolean;
  /** False leaves the jammed area unmarked. */
  hatch?: boolean;
  /** Adds the interference graph. */
  graph?: boolean;
  /** Adds the survey's readings. */
  readings?: boolean;
  /** Marks where the requirement on this line fails. */
  requirement?: number;
  /** Of the picture; 1200 by default. */
  width?: number;
  /** Also gives the picture as PNG, with two pixels for each unit of `width`. */
  png?: boolean;
}
