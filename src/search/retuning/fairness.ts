import { mean, sum } from '../../base/statistics';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { ourAccessPoints } from '../../plan/radios';
import { hasUsers } from '../../plan/users';
import type { Analysis, BandAnalysis, UserFigures } from '../../service';
import { crowdOf, type Crowd } from '../../service/load/crowd';
import { Load, STARVED_MBPS } from '../../service/load/load';
import { drawsOf } from './draws';

const ASSUMED_PER_ACCESS_POINT = 3;
/** Fewer clients than this are probes, not a picture of who uses the network. */
const LEAST_CLIENTS_PER_ACCESS_POINT = 2;

/** What tuning aims at: the geometric mean of the users' throughput, which is proportional fairness. */
export class Fairness {
  /** Whether the plan has so few users that the rest of its area would count for nothing. */
  readonly assumesUsers: boolean;
  private readonly known = new WeakMap<BandAnalysis, number>();

  constructor(private readonly written: Plan) {
    this.assumesUsers =
      !hasUsers(written) &&
      written.clients.length < LEAST_CLIENTS_PER_ACCESS_POINT * ourAccessPoints(written).length;
  }

  /**
   * A sum of logarithms, so that 0.01 is one per cent. Demand that is met tells no two plans apart, so each band's
   * capacity counts too.
   */
  of(analysis: Analysis): number {
    const capacities = analysis.bands.map((band) => this.capacityMbps(analysis, band));
    const stated = hasUsers(this.written) ? [fairMbps(analysis.load().figures())] : [];
    return sum([...capacities, ...stated].map((mbps) => Math.log(mbps)));
  }

  /** With all users on the band who may be, each taking all that it can. */
  capacityMbps(analysis: Analysis, band: Band): number {
    const mbps =
      this.known.get(analysis.band(band)) ??
      Math.exp(mean(this.fullLoads(analysis, band).map((load) => Math.log(fairMbps(load.figures(band))))));
    this.known.set(analysis.band(band), mbps);
    return mbps;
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

/** With those who have no service, or a search would gain by dropping the slowest. */
function fairMbps({ users, unserved, typicalMbps }: UserFigures): number {
  const served = 1 - unserved / (users || 1);
  return (typicalMbps || STARVED_MBPS) ** served * STARVED_MBPS ** (1 - served);
}
