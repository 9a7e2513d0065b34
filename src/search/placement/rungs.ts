// What a design with another number of access points would give.
import type { RequirementResult } from '../../evaluation';
import { DEPTH_DB } from './demands';
import { leastMargin, sharesWith, type Goal } from './goal';
import type { Rung } from './results';

/** `results` are those of the tuned network that the goals on levels do not tell. */
export function figuresOfRung(
  goals: Goal[],
  chosen: number[],
  results: RequirementResult[],
): Pick<Rung, 'coverage' | 'marginDb' | 'airtime'> {
  const shares = [
    ...goals.flatMap((goal) =>
      sharesWith(goal, chosen).map((coverage, part) => ({ coverage, required: goal.parts[part].share })),
    ),
    ...results.flatMap(({ requirement: { metric, threshold, share }, achieved }) => {
      // These are no share of anything that is served.
      if (metric === 'airtime' || metric === 'users') return [];
      return metric === 'jammed'
        ? { coverage: 1 - achieved, required: 1 - threshold }
        : { coverage: achieved, required: share };
    }),
  ];
  const [worst] = shares.sort((a, b) => a.coverage - a.required - (b.coverage - b.required));
  const airtimes = results.flatMap(({ requirement, achieved }) =>
    requirement.metric === 'airtime' ? achieved : [],
  );
  const marginDb = leastMargin(goals, chosen);
  return {
    coverage: worst.coverage,
    marginDb: marginDb >= -DEPTH_DB && marginDb < Infinity ? marginDb : undefined,
    ...(airtimes.length > 0 && { airtime: Math.max(...airtimes) }),
  };
}
