// What the engine answers with. All of it is plain data, and shares run from 0 to 1.
import type {
  BandFigures,
  ClientLink,
  RadioFigures,
  RadioLoad,
  RequirementResult as CheckedRequirement,
  UserFigures,
} from '../evaluation';
import type { PlanChange } from '../plan/change';
import type { Difference } from '../plan/difference';
import type { Location, Plan, Stated, UserGroup } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import type { ChangeSummary, ChannelChoice, RadioRow, RequirementRow } from '../present/maps';
import type { NextStep } from '../present/wording/channels';
import type { BandOptimization, Gap, Placement, RadioChange } from '../search';
import type { SurveyComparison } from '../survey';

export interface Simulation {
  /** Those that its figures are shown in. */
  units: Plan['units'];
  /** Whether the step is coarser than the plan's. Only a `draft` request gives such figures. */
  coarse: boolean;
  /** A floor has no grid where it is empty, and several where its buildings stand apart. */
  floors: { name: string; grids: { stepM: number; columns: number; rows: number }[] }[];
  /** The bands in which we have a radio. */
  bands: BandResult[];
  /** In the order of the plan; one that names no band has an entry for each. */
  requirements: RequirementResult[];
  /** Of all bands together. Absent unless the plan `hasUsers`. */
  users?: UserFigures;
  /** One for each `users` line. */
  groups: (UserFigures & UserGroup)[];
  /** Absent where the plan names no survey that can be read and has a row. */
  survey?: Omit<SurveyComparison, 'readings'>;
  /** Absent where the survey does nothing but check the plan. */
  measured?: Measured;
  timing: { preprocessMs: number; propagateMs: number; searchMs: number };
}

/** What the survey adds to the figures. */
export interface Measured {
  /**
   * Those of which there is something to say. One that has `moved` since, or is `misplaced` by its readings, has no
   * correction of its own. `surveyedDbm` is the power that it had, where that was another.
   */
  radios: { radio: string; state: 'anchored' | 'compared' | 'moved' | 'misplaced'; surveyedDbm?: number }[];
  /** The correction that all radios of an anchored band share: at the mean predicted level, and for each dB above it. */
  bands: { band: Band; offsetDb: number; slope: number }[];
  /** Counts of radios in the scans: all, those that are not someone else's, and those that interfere. */
  heard: number;
  ours: number;
  neighbours: number;
  /** Sentences on what was assumed. */
  notes: string[];
}

export interface BandResult extends Omit<BandFigures, 'radios'> {
  /** Ours, in the order of the plan. */
  radios: (RadioFigures & RadioRow & RadioLoad)[];
  clients: (ClientLink & Stated & { demandMbps?: number; throughputMbps: number })[];
  /** Absent unless the plan `hasUsers`. */
  users?: UserFigures;
  /** The share of the area where the uplink SINR is under 10 dB. Only a request for `uplink` gives it. */
  uplinkBelow10?: number;
}

export interface RequirementResult extends RequirementRow, CheckedRequirement {
  floorName?: string;
}

export interface Optimization {
  before: Simulation;
  after: Simulation;
  /** One for each of `after.bands`. */
  bands: Pick<BandOptimization, 'band' | 'criterion' | 'provenOptimal' | 'capacity'>[];
  /** The radios that get another channel, width or power, or are switched off. */
  retuned: RadioChange[];
  /** Absent where nothing better was found. */
  change?: Extract<PlanChange, { kind: 'retune' }>;
  /** Where channels of the result partly overlap at 2.4 GHz: the best plan in which none do. */
  nonOverlapping?: {
    after: Simulation;
    /** Its primary channels at 2.4 GHz, lowest first. */
    channels: number[];
    /** Turns the result, once that is written, into this plan. */
    change: Extract<PlanChange, { kind: 'retune' }>;
  };
  /** The channels that the plan had, of all bands. Absent where more than channels change. */
  channelsBefore?: ChannelChoice;
  /** Whether the search was cancelled, so that this is only the best so far. */
  interrupted: boolean;
  /** A few lines: what changed, what that gives, and what became of the requirements. */
  summary: string[];
  next?: NextStep;
  /** One for each of `retuned`. */
  radioLines: string[];
  /** All else that `summary` and `next` leave unsaid. */
  details: string[];
  /** Sentences on what the user would not expect of the result. */
  warnings: string[];
  /** Sentences on overlapping and DFS channels, and on what to do next. */
  advice: string[];
}

export interface Design extends Pick<
  Placement,
  'model' | 'atLeast' | 'onPaper' | 'servesUsers' | 'candidates' | 'ladder' | 'interrupted'
> {
  /** Of the text as `change` leaves it, and so are all lines here. */
  after: Simulation;
  /** Absent where the plan needs none. */
  change?: Placement['change'];
  placed: (Location & { name: string })[];
  /** Whether all requirements pass. */
  met: boolean;
  /** Whether those that pass do so with the whole margin. The usual one also leaves none at risk. */
  keepsMargin: boolean;
  /** Such as "18 access points; 14 would pass on paper." */
  headline: string;
  /** Sentences on what was assumed, and what else changes. */
  notes: string[];
  failures: DesignFailure[];
}

/** A requirement that the design does not meet. */
export interface DesignFailure {
  line: number;
  band?: Band;
  demand: string;
  summary: string;
  reason: string;
  holes: (Gap['holes'][number] & { text: string })[];
}

/** Two versions of a plan. A side is absent where that version has no such band or requirement. */
export interface Comparison {
  /** Those of the later one. */
  units: Plan['units'];
  differences: Difference[];
  /** The same in words. */
  changes: ChangeSummary['changes'];
  /** Sentences on what would make the figures mislead. */
  notes: string[];
  before: Totals;
  after: Totals;
  bands: { band: Band; before?: BandFigures; after?: BandFigures }[];
  requirements: { band?: Band; before?: RequirementResult; after?: RequirementResult; flipped: boolean }[];
}

export interface Totals {
  accessPoints: number;
  /** Absent unless all have one. */
  price?: number;
  users?: UserFigures;
}
