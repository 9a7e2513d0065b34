// What a design with another number of access points would give.
import { LEVEL_METRICS } from '../../plan/defaults';
import type { Location } from '../../plan/plan';
import type { RequirementResult } from '../../service';
import { leastMargin, shareWith, type Goal } from './goal';
import type { Rung } from './results';
import { DEPTH_DB } from './site';

/** Where all requirements are on levels, the footprints tell. */
export function rungByLevels(places: Location[], goals: Goal[], chosen: number[], restIsMet: boolean): Rung {
  const marginDb = leastMargin(goals, chosen);
  const shares = goals.map((goal) => ({ coverage: shareWith(goal, chosen), required: goal.share }));
  const isKnown = marginDb >= -DEPTH_DB && marginDb < Infinity;
  return {
    places,
    coverage: worstOf(shares),
    met: restIsMet && marginDb >= 0,
    marginDb: isKnown ? marginDb : undefined,
  };
}

/** With interference, it takes the results of the tuned network. */
export function rungByResults(places: Location[], results: RequirementResult[], restIsMet: boolean): Rung {
  // Airtime is no share of anything that is served.
  const served = results.filter(({ requirement }) => requirement.metric !== 'airtime');
  const shares = served.map(({ requirement: { metric, threshold, share }, achieved }) =>
    metric === 'jammed'
      ? { coverage: 1 - achieved, required: 1 - threshold }
      : { coverage: achieved, required: share },
  );
  const airtimes = results.filter((result) => !served.includes(result)).map(({ achieved }) => achieved);
  const margins = results.flatMap(({ marginDb }) => marginDb ?? []);
  // A level that no gain would reach, such as a second signal from one access point, leaves no margin to speak of.
  const isHopeless = results.some(
    ({ requirement, passed, marginDb }) =>
      LEVEL_METRICS.includes(requirement.metric) && !passed && marginDb === undefined,
  );
  const marginDb = margins.length > 0 && !isHopeless ? Math.min(...margins) : undefined;
  return {
    places,
    coverage: worstOf(shares),
    met: restIsMet && results.every(({ passed }) => passed),
    marginDb,
    ...(airtimes.length > 0 && { airtime: Math.max(...airtimes) }),
  };
}

function worstOf(shares: { coverage: number; required: number }[]): number {
  return shares.toSorted((a, b) => a.coverage - a.required - (b.coverage - b.required))[0].coverage;
}
