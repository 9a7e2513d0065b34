import type { Coverage } from '../../plan/coverage';
import type { Plan, Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { Analysis } from '../analysis';
import { floorParts, meanOver } from '../parts';
import { weightsIn } from '../requirements';
import { Doubt, type Sender } from './doubt';
import { spareOf } from './outlook';

/** The dB that are taken off a link before it counts. */
export type Margin = (sender: Sender, cell: number) => number;

/** `flatDb` replaces the usual one. */
export function marginIn(plan: Plan, coverage: Coverage, band: Band, flatDb?: number): Margin {
  const doubt = new Doubt(plan, coverage, band);
  return (sender, cell) => flatDb ?? doubt.marginDb(sender, cell);
}

/** For each floor that a requirement covers: the share that has its level with the margin to spare. */
export function sharesWithMargin(
  analysis: Analysis,
  requirement: Requirement,
  band: Band,
  flatDb?: number,
): number[] {
  const { plan, coverage } = analysis;
  const weights = weightsIn(analysis.band(band), requirement.zone);
  const ranks = spareOf(analysis.band(band).downlink, requirement, marginIn(plan, coverage, band, flatDb));
  const spareDb = ranks[ranks.length - 1];
  return floorParts(coverage, weights).map((part) =>
    meanOver(part, weights, (cell) => Number(spareDb[cell] >= 0)),
  );
}
