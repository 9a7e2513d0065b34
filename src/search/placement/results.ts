import type { Control } from '../../base';
import type { PlanChange } from '../../plan/change';
import type { Coverage, Footprint, Trial } from '../../plan/coverage';
import type { Location, Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';

/** What a design needs of propagation. */
export interface Solver {
  cover(plan: Plan, options: { control: Control }): Coverage;
  footprints(plan: Plan, trial: Trial, control: Control): Footprint[];
}

export interface DesignOptions {
  /** Absent: the one that most access points have, or else the first. */
  model?: string;
  /** Adds exactly so many. Absent: the fewest that meet the requirements. */
  count?: number;
  /** First removes the access points that have no locked radio. */
  replace?: boolean;
  /** In dB, on every link. Absent: one that grows with distance, and leaves no requirement at risk. */
  margin?: number;
  /** Takes no place but the plan's spots. */
  onlySpots?: boolean;
  seed?: number;
  /** Takes these places without a search. */
  places?: Location[];
  /** The names of access points to remove first. */
  without?: string[];
}

/** The best design that was found with some number of new access points. */
export interface Rung {
  places: Location[];
  /** The share that is served with the design's margin, of the requirement that fares worst. */
  coverage: number;
  /** Whether the requirements pass on the map. */
  passes: boolean;
  /** Whether they also keep the margin, as far as it can be had, and leave no room dark. */
  met: boolean;
  /**
   * The least that any requirement on a level has beyond the design's margin. Absent without one, or where it is too
   * far below 0 to be known.
   */
  marginDb?: number;
  /** The highest, where it is required. */
  airtime?: number;
}

/** Why arithmetic alone rules out some demand of the users. */
export type HopelessDemand =
  | { kind: 'too-many-users'; count: number; mostCount: number; mostOnRadio: number }
  | { kind: 'link-too-slow'; askedMbps: number; mostMbps: number }
  | { kind: 'too-much-demand'; askedMbps: number; mostMbps: number }
  /** Without `band`, the users can use any, and the model has only 6 GHz. */
  | { kind: 'no-radio-for-users'; band?: Band };

/** Why a design fails a requirement. `insteadDbm` is the level that it aimed at in place of the required one. */
export type GapReason =
  | HopelessDemand
  | { kind: 'rate-too-high'; topMbps: number; insteadDbm: number }
  | { kind: 'level-too-high'; reachM2: number; insteadDbm?: number }
  | { kind: 'out-of-reach'; mostShare: number }
  | { kind: 'no-radio'; model: string; band?: Band }
  | { kind: PlainGapReason };

type PlainGapReason =
  | 'too-near'
  | 'no-users'
  | 'no-area'
  | 'untuned-neighbour'
  | 'too-few'
  | 'too-few-or-interference'
  | 'interference'
  | 'too-few-spots'
  | 'no-free-place'
  | 'no-demand'
  | 'taking-turns';

/** Where a requirement fails, and why. */
export interface Gap {
  /** An index into the results of the designed plan's requirements. */
  requirement: number;
  reason: GapReason;
  /** Largest first. */
  holes: Hole[];
}

export type Hole = Location & { areaM2: number; room?: string };

export interface Placement {
  change: Extract<PlanChange, { kind: 'design' }>;
  model: string;
  /** No fewer of the candidates can meet the requirements with the margin. */
  atLeast: number;
  /** Whether `atLeast` is about the requirements as stated, and rests on all candidates. */
  isBounded: boolean;
  candidates: number;
  /** How many of the new access points seem to be outdoors. */
  inTheOpen: number;
  /** How many more there are than the requirements on levels take, for the sake of the users. */
  forCapacity: number;
  /** How many would pass with no margin. Absent where that was not searched for, or none would. */
  onPaper?: number;
  /** Whether they get their demand, but for as many as the plan accepts. */
  servesUsers: boolean;
  /** Why some demand was not designed for, unless one of `gaps` has that reason. */
  hopeless?: HopelessDemand;
  /** The requirements that pass without the full margin, by the index of their result, and the share that has it. */
  thin: { requirement: number; share: number }[];
  /** The rooms that stay mostly dark, since no place would light them. */
  dark: Hole[];
  /** Around the chosen number, fewest first. */
  ladder: Rung[];
  gaps: Gap[];
  interrupted: boolean;
}
