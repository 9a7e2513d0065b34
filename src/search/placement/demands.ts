import { sum } from '../../base/statistics';
import { peakGainDbi } from '../../plan/antennas';
import type { Footprint } from '../../plan/coverage';
import type { Radio, Requirement } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import type { Analysis } from '../../service';
import { weightsIn } from '../../service/requirements';
import type { Brief } from './brief';
import type { Goal } from './goal';
import { levelFor } from './level';

/** One requirement in one band in which the model has a radio. */
export interface Demand {
  requirement: Requirement;
  /** The model's strongest in the band. */
  radio: Radio;
  /** See `levelFor`. */
  leastDbm: number;
}

export function demandsOf({ plan, model }: Brief): Demand[] {
  const eirpOf = (radio: Radio): number => radio.powerDbm + peakGainDbi(plan, radio.antenna);
  const strongestFirst = model.radios.filter(({ off }) => !off).sort((a, b) => eirpOf(b) - eirpOf(a));
  return plan.requirements.flatMap((requirement) =>
    BANDS.flatMap((band) => {
      const radio = strongestFirst.find((each) => each.band === band && band === (requirement.band ?? band));
      return radio ? { requirement, radio, leastDbm: levelFor(plan, requirement, radio) } : [];
    }),
  );
}

export function isAbout(
  { requirement, radio }: Demand,
  result: { requirement: Requirement; band?: Band },
): boolean {
  return requirement === result.requirement && radio.band === (result.band ?? radio.band);
}

/** `analysis` is of the access points that are there already. */
export function goalOf(demand: Demand, analysis: Analysis, footprints: Footprint[]): Goal {
  const { plan, coverage } = analysis;
  const { requirement, radio, leastDbm } = demand;
  const weights = weightsIn(plan, coverage, analysis.band(radio.band), requirement.zone);
  const total = sum(weights) || 1;
  return {
    weights: weights.map((weight) => weight / total),
    areaM2: sum(coverage.cells.areaM2.filter((_, cell) => weights[cell] > 0)),
    share: requirement.share,
    leastDbm,
    presentDbm: presentLevels(demand, analysis),
    footprints,
  };
}

function presentLevels(
  { requirement: { metric, threshold }, radio, leastDbm }: Demand,
  analysis: Analysis,
): Float32Array[] {
  const band = analysis.band(radio.band);
  const signal = band.field('signal');
  if (metric === 'second-signal') return [signal, band.field('second-signal')];
  if (metric === 'signal' || !Number.isFinite(leastDbm)) return [signal];
  // A radio of another width or standard needs another level, so its own verdict counts.
  const reached = band.field(metric === 'rate' ? 'theoretical-rate' : 'snr');
  const judged = (level: number, cell: number): number =>
    reached[cell] >= Math.fround(threshold) ? Math.max(level, leastDbm) : Math.min(level, leastDbm - 0.01);
  return [signal.map(judged)];
}
