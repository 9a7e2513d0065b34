// The JSON of the command and the library. It is a released interface: add fields, but never rename or drop one.
// Shares run from 0 to 1, lengths are in metres and areas in square metres, and lines and columns count from 1.
import type { Band, Bond, Criterion, Standard, Tunable } from '../plan/radio-terms';
import type { MapKind } from '../present/maps/kinds';

export interface Diagnostic {
  /** An error leaves something out of the plan. A note says what was assumed. */
  severity: 'error' | 'warning' | 'note';
  line: number;
  column: number;
  message: string;
}

export interface Diagnosed {
  /** Of the text that was given, and of the files that it names. */
  diagnostics: Diagnostic[];
}

export interface Place {
  floor: string;
  x: number;
  y: number;
}

export interface ParseResult extends Diagnosed {
  /** Whether no diagnostic is an error. The other functions take only such a plan. */
  valid: boolean;
  site: string | null;
  /** Lowest first. Walls are the straight stretches that signal meets, doors and windows among them. */
  floors: {
    name: string;
    height: number;
    walls: { material: string; from: [x: number, y: number]; to: [x: number, y: number] }[];
  }[];
  /** Ours and the neighbours', with every default filled in. Those without a place are left out. */
  accessPoints: (Place & {
    name: string;
    line: number;
    height: number;
    model: string | null;
    neighbour: boolean;
    radios: (RadioSettings & { band: Band; standard: Standard; off: boolean })[];
  })[];
  spots: (Place & { name: string; line: number; height: number | null })[];
  clients: (Place & { name: string; line: number })[];
}

export interface RadioSettings {
  name: string;
  channel: number | null;
  /** In MHz. */
  width: number;
  bond?: Bond;
  /** In dBm. */
  power: number;
  locked: boolean;
}

export interface AreaFigures {
  area: number;
  /** The share where interference lowers the rate. */
  jammed: number;
  sinrAbove10: number;
  referenceCost: number;
  throughputLoss: number;
  uncovered: number;
  meanRateMbps: number;
  uplinkBelow10?: number;
}

export interface BandFigures extends AreaFigures {
  band: Band;
  criterion: Criterion;
  /** Ours that are on. */
  radios: (RadioSettings & {
    floor: string;
    servedArea: number;
    jammedArea: number;
    jamsOthersArea: number;
    worstJammer: string | null;
    users: number;
    airtime: number;
  })[];
  /** A level is null where there is no signal at all. */
  clients: {
    name: string;
    server: string | null;
    signalDbm: number | null;
    downlinkSinrDb: number | null;
    downlinkMbps: number;
    uplinkSinrDb: number | null;
    uplinkMbps: number;
    demandMbps: number | null;
    throughputMbps: number;
  }[];
}

export interface UserFigures {
  count: number;
  /** Those who get less than their demand, or nothing. */
  short: number;
  unserved: number;
  typicalMbps: number;
  totalMbps: number;
  rough: boolean;
}

export interface RequirementFigures {
  line: number;
  metric: string;
  threshold: number;
  over: number | null;
  zone: string | null;
  band: Band | null;
  passed: boolean;
  /** A share is that of the floor which fares worst. */
  achieved: number;
  /** That floor, where others fare better. */
  floor: string | null;
  failingArea: number;
  /** How far levels could fall before it fails; negative where it does. */
  marginDb: number | null;
  /** For signal, second signal and SNR: the share to expect on site. */
  expected: number | null;
  /** It passes, but `expected` is more than 0.02 under `over`. */
  atRisk: boolean;
}

/** Predicted minus measured. Null where `count` is 0. */
export interface SurveyErrors {
  count: number;
  biasDb: number | null;
  rmseDb: number | null;
  spreadDb: number | null;
}

export interface UnusableRows {
  reason: string;
  count: number;
  places: { file?: string; line: number }[];
}

export interface Grid {
  step: number;
  pixels: [columns: number, rows: number];
}

export interface Figures<Extra = unknown> {
  floors: (Grid & { name: string; grids?: Grid[] })[];
  bands: (BandFigures & Extra)[];
  users?: UserFigures & {
    groups: (UserFigures & {
      line: number;
      zone: string | null;
      band: Band | null;
      demandMbps: number | null;
    })[];
  };
  requirements: RequirementFigures[];
  survey?: SurveyErrors & {
    bands: (SurveyErrors & { band: Band })[];
    radios: (SurveyErrors & { radio: string; notHeard: number })[];
    unusable: UnusableRows[];
  };
  measured?: {
    anchored: { band: Band; offsetDb: number; slope: number }[];
    radios: {
      radio: string;
      state: 'anchored' | 'compared' | 'moved' | 'misplaced';
      surveyedDbm: number | null;
    }[];
    neighbours: number;
    notes: string[];
  };
  timing: { preprocessMs: number; propagateMs: number; searchMs: number };
}

export interface SimulateResult extends Figures, Diagnosed {}

export interface ChangeResult {
  /** The plan with the result written into it. */
  text: string;
  /** The other files that belong with `text`, such as an amended survey. Each path is as the plan states it. */
  files: { path: string; text: string }[];
  /** Only the command writes files. */
  written: boolean;
}

export interface SearchResult extends ChangeResult, Diagnosed {
  /** Only the command can be interrupted. */
  interrupted: boolean;
}

export interface OptimizeResult
  extends
    Figures<{
      provenOptimal: boolean;
      before: AreaFigures;
      capacity?: { beforeMbps: number; afterMbps: number };
    }>,
    SearchResult {
  /** `from` and `to` are channels. */
  changes: {
    radio: string;
    from: number | null;
    to: number | null;
    width?: { from?: number; to: number };
    power?: { from?: number; to: number };
    off?: boolean;
  }[];
  /** Where channels partly overlap at 2.4 GHz: the best plan in which none do. */
  nonOverlapping?: Figures;
  /** What changed, what that gives, and what became of the requirements. */
  summary: string[];
  warnings: string[];
  advice: string[];
}

/** Figures and their lines are those of `text`. */
export interface DesignResult extends Figures, SearchResult {
  /** `spot` names the one that it hangs at. */
  placed: (Place & { name: string; spot: string | null })[];
  /** The fewest new access points that could do, with the margin. */
  atLeast: number;
  /** How many would pass with no margin, where that was searched for. */
  onPaper: number | null;
  /** Whether all requirements pass. */
  met: boolean;
  /** Whether those that pass do so with the whole margin. The usual one also leaves none at risk. */
  keepsMargin: boolean;
  model: string;
  candidates: number;
  /** What other numbers of new access points would give. All is with the margin, but for `passesOnPaper`. */
  counts: {
    count: number;
    coverage: number;
    marginDb: number | null;
    airtime?: number;
    met: boolean;
    passesOnPaper: boolean;
  }[];
  failures: {
    line: number;
    band: Band | null;
    reason: string;
    places: (Place & { area: number; room: string | null })[];
  }[];
  headline: string;
  notes: string[];
}

export interface PredictResult extends Diagnosed {
  /** In the order given. The level is null outside the simulated area. */
  points: (Place & { ap: string; predictedDbm: number | null })[];
}

export interface RenderResult extends Diagnosed {
  svg: string;
  /** Only where `png` was asked for. */
  png?: Uint8Array;
}

// What the library's functions take. Each option means what the command's flag of that name does.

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
