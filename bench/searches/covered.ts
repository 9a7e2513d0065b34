import { parsePlan } from '../../src/language';
import { Propagator } from '../../src/propagation';
import { optimize, type SearchOptions } from '../../src/search';
import { problemOf } from '../../src/search/channels/problem';
import { downlinksOf } from '../../src/search/channels/solve';
import { Random } from '../../src/search/random';
import { bandModel, type BandModel } from '../../src/evaluation/band-model';
import { totalsOf } from '../../src/evaluation/figures';
import { planText } from '../measure';
import { anneal } from './annealing';

/** The 2.4 GHz band of a test plan, with its coverage. */
export function covered(name: string, uplink = false): BandModel {
  const { plan } = parsePlan(planText(name));
  const propagator = new Propagator();
  const coverage = propagator.cover(plan, { uplink });
  propagator.dispose();
  return bandModel(plan, coverage, '2.4GHz');
}

export interface Outcome {
  jammed: number;
  provenOptimal?: boolean;
}

export function searched({ plan, coverage }: BandModel, options: SearchOptions): Outcome {
  const [{ after, provenOptimal }] = optimize(plan, coverage, options).bands;
  return { jammed: after.jammed, provenOptimal };
}

export function annealed(model: BandModel, seed: number, seconds: number): Outcome {
  const problem = problemOf([model]);
  return totalsOf(downlinksOf(problem, anneal(problem, new Random(seed), seconds))[0]);
}

export function percent(share: number): number {
  return Number((100 * share).toFixed(2));
}
