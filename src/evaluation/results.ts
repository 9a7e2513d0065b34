import type { Requirement } from '../plan/plan';
import type { Band, Criterion } from '../plan/radio-terms';

// All of these are plain data. Shares run from 0 to 1 and follow the zones' weights; areas are true square
// metres. Excluded zones count in neither.

export interface RadioChannel {
  radio: string;
  channel: number;
}

/** The value of each criterion. */
export interface Costs {
  /** The paper's C_QoS: the share where interference lowers the rate. */
  jammed: number;
  /** The mean share of its rate that a place loses to interference. */
  throughputLoss: number;
  /** The paper's C_ref. */
  referenceCost: number;
}

export interface BandFigures extends Costs {
  band: Band;
  /** The plan's, or else the default for the band's standards. */
  criterion: Criterion;
  areaM2: number;
  jammedAreaM2: number;
  /** The share with no service even without interference. It is not jammed. */
  uncovered: number;
  sinrAbove10: number;
  /** The mean available rate. */
  meanRateMbps: number;
  /** Our radios, in the order of the plan. */
  radios: RadioFigures[];
  /** Radios without a channel, neighbours included. They serve, but neither cause nor suffer interference. */
  unassigned: string[];
}

export interface RadioFigures {
  name: string;
  channel?: number;
  /** Where it is the best server and gives service. */
  servedAreaM2: number;
  jammedAreaM2: number;
  /** The jammed area of other radios that switching this one off would free. */
  jamsOthersM2: number;
  /** The radio that causes most of the interference in its jammed area, and what share of it. */
  worstJammer?: { name: string; share: number };
}

/** What holds in one cell. */
export interface CellReading {
  /** The strongest of our radios, even where it is too weak to give service. */
  server: string;
  channel?: number;
  signalDbm: number;
  sinrDb: number;
  /** 0 where uncovered. */
  theoreticalRateMbps: number;
  rateMbps: number;
  /** Strongest first. `interferenceDbm` is what is left after rejection. */
  interferers: { name: string; channel: number; interferenceDbm: number }[];
}

export interface ClientLink {
  name: string;
  /** Absent where no radio gives service; the client then sends nothing. */
  server?: string;
  signalDbm: number;
  downlinkSinrDb: number;
  downlinkMbps: number;
  /** At its access point. */
  uplinkSinrDb: number;
  uplinkMbps: number;
}

export interface UplinkFigures {
  clients: ClientLink[];
  /** The share of the uplink map below 10 dB. Absent unless a client sends and the coverage has the uplink. */
  sinrBelow10?: number;
}

export interface InterferenceEdge {
  from: string;
  to: string;
  /**
   * The paper's section II.B. a: each radio hears the other. b: they do not, but some place hears both.
   * c: no place does, but a user of one can reach a user of the other.
   */
  case: 'a' | 'b' | 'c';
  /** How far their channels overlap: 0 not at all, 1 fully. */
  overlap: number;
}

export interface Jammer {
  name: string;
  channel: number;
  /** Its share of the interference in the victim's jammed area. */
  share: number;
  /** The victim's jammed area that switching it off would free. */
  freedAreaM2: number;
}

/** The band's costs if one radio alone moved to this channel. */
export interface CostsOnChannel extends Costs {
  channel: number;
  /** The value of the band's criterion. */
  cost: number;
  /** Of the radio itself. */
  jammedAreaM2: number;
  current: boolean;
}

export interface Explanation {
  radio: string;
  locked: boolean;
  /** Worst first. */
  jammers: Jammer[];
  /** The present channel and all that the search may use, one for each block, lowest first. */
  choices: CostsOnChannel[];
  /** The channel to take, of those that break no requirement. Absent if none beats the present one, or the radio is locked. */
  best?: number;
}

/** Counts of users include the clients, and are whole. */
export interface UserFigures {
  users: number;
  /** Those whom no radio reaches, or has room for. They get nothing. */
  unserved: number;
  /** Those who get less than their stated demand, or nothing. */
  short: number;
  totalMbps: number;
  /** The geometric mean, which a few fast users cannot lift, of those who are served and ask for anything. */
  typicalMbps: number;
  /** Whether so many radios take turns somewhere that their shares of time are estimated. */
  isRough: boolean;
}

export interface RadioLoad {
  /** The devices that it serves. */
  users: number;
  /** Those, and the ones that it has no room for. */
  askingUsers: number;
  /** The share of time in which it sends, or waits for others. */
  airtime: number;
  /** The part of that in which it sends. */
  ownAirtime: number;
  /** Like `airtime`, but over 1 where more is asked than there is. A device without a demand asks for all of it. */
  askedAirtime: number;
  /** To all its users together. */
  carriedMbps: number;
  /** The radios that send, and that it takes turns with; the busiest first. */
  waitsFor: string[];
}

/** A requirement gives one result for each band that it applies to; one on throughput or users gives a single result. */
export interface RequirementResult {
  requirement: Requirement;
  /** Absent where the plan serves no band at all, and for throughput or users in several bands together. */
  band?: Band;
  passed: boolean;
  /**
   * The share that reaches the threshold, or for `jammed` the jammed share, on the floor that fares worst. For `airtime`
   * and `users`, the figure of the busiest radio.
   */
  achieved: number;
  /** That floor, where others fare better. */
  floor?: number;
  /** The area that it was tested on. Without any, it fails. */
  areaM2: number;
  failingAreaM2: number;
  /**
   * For signal, second signal and SNR: how far levels could fall before it fails; negative where it does. Absent
   * where no change of level would turn it, as with a second signal from one access point.
   */
  marginDb?: number;
  /** For signal, second signal and SNR: the share to expect on site. */
  expected?: number;
  /** It passes, but is expected to miss on site. */
  isAtRisk?: boolean;
  /** It was tested with the radios that are over their limit turned down. */
  isAtLegalPower?: boolean;
  /** How many radios have no channel, where that makes it fail. */
  untuned?: number;
  /** For throughput, airtime and users: the users that it was tested on. Without any, it fails. */
  users?: number;
  /** For airtime and users. */
  busiestRadio?: string;
  /**
   * How far it is from passing, as a share of its area or of what its users ask; 0 where it passes. Unlike `achieved`,
   * it falls as an overloaded network improves.
   */
  shortfall: number;
}
