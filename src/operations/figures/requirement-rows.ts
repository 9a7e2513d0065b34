import type { Analysis } from '../../evaluation';
import type { Band } from '../../plan/radio-terms';
import { requirementWords } from '../../present/wording/requirements';
import type { RequirementResult } from '../results';

/** The plan's requirements with their results. */
export function requirementRows(analysis: Analysis): RequirementResult[] {
  return analysis.requirements().map((checked) => ({
    ...checked,
    line: checked.requirement.line,
    mapBand: checked.band ?? busiestBand(analysis),
    floorName: analysis.plan.floors[checked.floor ?? -1]?.name,
    ...requirementWords(checked, analysis.plan),
  }));
}

function busiestBand(analysis: Analysis): Band | undefined {
  const figures = analysis.bands.map((band) => ({ band, ...analysis.load().figures(band) }));
  return figures.sort((a, b) => b.short - a.short || b.users - a.users).at(0)?.band;
}
