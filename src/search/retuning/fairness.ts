import { cached, mean, sum } from '../../base';
import type { Analysis, BandAnalysis, UserFigures } from '../../evaluation';
import { crowdOf, type Crowd } from '../../evaluation/load/crowd';
import { Load, STARVED_MBPS } from '../../evaluation/load/load';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { hasUsers, ourAccessPoints, ourRadios, servedBands } from '../../plan/radios';
import { defaultCriterion } from '../../wifi';
import type { SearchOptions } from '../channels/results';
import { Random } from '../random';

/** At full load, a user would hardly notice more than this. */
const ENOUGH_MBPS = 40;
const FEW_USERS = 0.02;
const ASSUMED_PER_ACCESS_POINT = 3;
/** Fewer clients than this are probes, not a picture of who uses the network. */
const LEAST_CLIENTS_PER_ACCESS_POINT = 2;

/** The users of all draws together. */
const DRAWN_USERS = 1500;
const LEAST_DRAWS = 4;

/**
 * The bands in which the users' throughput decides the channels. A criterion that is stated decides alone, and so
 * does the paper's, for its own standards, in a plan without users.
 */
export function weighedBands(plan: Plan, options: SearchOptions = {}): Band[] {
  if (options.tune?.length) return servedBands(plan);
  if (options.search === 'paper' || (options.criterion ?? plan.criterion)) return [];
  return servedBands(plan).filter(
    (band) =>
      (options.weighedBands?.includes(band) ?? true) &&
      (hasUsers(plan) || defaultCriterion(ourRadios(plan, band).map(({ standard }) => standard)) !== 'qos'),
  );
}

/** Whether the plan states users, and next to none of them are on the band. */
export function isUnused(analysis: Analysis, band: Band): boolean {
  if (!hasUsers(analysis.plan)) return false;
  const [own, all] = [band, undefined].map((each) => analysis.load().figures(each).users);
  return own <= FEW_USERS * all;
}

/** What the search aims at, beyond its criterion: the geometric mean of the users' throughput, which is proportional fairness. */
export class Fairness {
  /** Whether the plan has so few users that the rest of its area would count for nothing. */
  readonly assumesUsers: boolean;
  private readonly known = new WeakMap<BandAnalysis, number>();

  constructor(
    private readonly written: Plan,
    readonly bands: Band[],
  ) {
    this.assumesUsers =
      !hasUsers(written) &&
      written.clients.length < LEAST_CLIENTS_PER_ACCESS_POINT * ourAccessPoints(written).length;
  }

  /**
   * A sum of logarithms, so that 0.01 is one per cent. All plans that meet the demand would score
   * the same, so each band's capacity counts too.
   */
  of(analysis: Analysis): number {
    const capacities = this.bands.map((band) => this.capacityMbps(analysis, band));
    return sum([...capacities, this.statedMbps(analysis)].map((mbps) => Math.log(mbps)));
  }

  /** The part of a gain that is at the stated demand. */
  demandGain(analysis: Analysis, than: Analysis): number {
    return Math.log(this.statedMbps(analysis) / this.statedMbps(than));
  }

  /** Whether more would hardly be noticed. Stated users without a demand never have enough. */
  hasEnough(analysis: Analysis, band: Band): boolean {
    const { users, clients } = this.written;
    const wantsAll =
      !this.assumesUsers && [...users, ...clients].some(({ demandMbps }) => demandMbps === undefined);
    return !wantsAll && this.capacityMbps(analysis, band) >= ENOUGH_MBPS;
  }

  private statedMbps(analysis: Analysis): number {
    return hasUsers(this.written) && this.bands.length > 0 ? fairMbps(analysis.load().figures()) : 1;
  }

  /** With all users on the band who may be, each taking all that it can. */
  capacityMbps(analysis: Analysis, band: Band): number {
    return cached(this.known, analysis.band(band), () =>
      Math.exp(mean(this.fullLoads(analysis, band).map((load) => Math.log(fairMbps(load.figures(band)))))),
    );
  }

  private fullLoads(analysis: Analysis, band: Band): Load[] {
    const { plan, coverage } = analysis;
    const stated = plan.users.flatMap((group) =>
      (group.band ?? band) === band ? { ...group, band, demandMbps: undefined } : [],
    );
    const clients = plan.clients.map((client) => ({
      ...client,
      demandMbps: client.band === band ? undefined : 0,
    }));
    const crowdWith = (users: Plan['users']): Crowd =>
      crowdOf({ ...plan, clients, users }, coverage, [analysis.band(band).downlink]);
    const isEmpty = stated.length === 0 && clients.every((client) => client.band !== band);
    if (!this.assumesUsers && !isEmpty) return [new Load(crowdWith(stated))];

    const count = ASSUMED_PER_ACCESS_POINT * ourAccessPoints(plan).length;
    return drawsOf(crowdWith([{ line: -1, count, band }]), count).map((crowd) => new Load(crowd));
  }
}

/** The geometric mean with unserved users counted as starved, or a search would gain by dropping the slowest. */
function fairMbps({ users, unserved, typicalMbps }: UserFigures): number {
  const served = 1 - unserved / (users || 1);
  return (typicalMbps || STARVED_MBPS) ** served * STARVED_MBPS ** (1 - served);
}

/**
 * Ways in which the `users` of a crowd's one group might really stand: whole people, so that one radio is crowded and
 * another silent. An even spread keeps every radio busy, and so underrates wide channels. Each crowd of the same
 * cells gets the same draws, and together they cover the area evenly.
 */
export function drawsOf(crowd: Crowd, users: number): Crowd[] {
  const [{ first, cells, parties, perM2 }] = crowd.groups;
  if (cells.length === 0) return [crowd];
  const draws = Math.max(LEAST_DRAWS, Math.round(DRAWN_USERS / users));
  const spots: number[] = [];
  let due = 0.5;
  cells.forEach((cell, spot) => {
    due += draws * perM2 * crowd.coverage.cells.areaM2[cell];
    for (; due >= 1; due--) spots.push(spot);
  });

  const dealt = new Random(1).shuffled(spots);
  return Array.from({ length: draws }, (_, draw) => {
    const own = dealt.slice(draw * users, (draw + 1) * users);
    const afterClients = (
      byParty: number[],
      of = (spot: number): number => byParty[parties[spot]],
    ): number[] => [...byParty.slice(0, first), ...own.map(of)];
    return {
      ...crowd,
      place: afterClients(crowd.place, (spot) => cells[spot]),
      count: afterClients(crowd.count, () => 1),
      demandMbps: afterClients(crowd.demandMbps),
      band: afterClients(crowd.band),
      server: afterClients(crowd.server),
      groups: [],
    };
  });
}
