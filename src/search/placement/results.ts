import type { Control } from '../../base/control';
import type { PlanChange } from '../../plan/change';
import type { Coverage, Footprint, Trial } from '../../plan/coverage';
import type { Location, Plan } from '../../plan/plan';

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
  seed?: number;
  /** Takes these places without a search. */
  places?: Location[];
  /** The names of access points to remove first. */
  without?: string[];
}

/** The best design that was found with some number of new access points. */
export interface Rung {
  places: Location[];
  /** The share that is served, of the requirement that fares worst. */
  coverage: number;
  met: boolean;
  /** The least of any requirement on a level. Absent without one, or where it is too far below 0 to be known. */
  marginDb?: number;
  /** The highest, where it is required. */
  airtime?: number;
}

/** Where a requirement fails, and why. */
export interface Gap {
  /** An index into the results of the designed plan's requirements. */
  requirement: number;
  /** Sentences: the cause, and what would help. */
  reason: string;
  /** Largest first. */
  holes: (Location & { areaM2: number; room?: string })[];
}

export interface Placement {
  change: Extract<PlanChange, { kind: 'design' }>;
  model: string;
  /** No fewer of the candidates can meet the requirements. */
  atLeast: number;
  /** Whether `atLeast` is about the requirements as stated, and rests on all candidates. */
  isBounded: boolean;
  candidates: number;
  /** How many of the new access points seem to be outdoors. */
  inTheOpen: number;
  /** How many more there are than the requirements on levels take, in a plan that requires throughput or airtime. */
  forCapacity: number;
  /** Around the chosen number, fewest first. */
  ladder: Rung[];
  gaps: Gap[];
  interrupted: boolean;
}
