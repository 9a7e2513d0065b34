import { partOf, saying, throwIfCancelled, type Control } from '../../base/control';
import type { Offer } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { briefOf } from './brief';
import { setSystemOf } from './goal';
import type { Solver } from './results';
import { Site } from './site';
import { mendingGoals } from './top-up';

/** For each candidate: the most area that it would mend of any failing requirement, or else of any that passes. */
export function offersIn(plan: Plan, solver: Solver, control: Control): Offer[] {
  const site = new Site(briefOf(plan, {}), solver, partOf(control, 0, 0.1));
  site.solve(saying(partOf(control, 0.1, 1), `Trying ${site.places.length} places`));
  throwIfCancelled(control);
  const mending = mendingGoals(site, site.demands, site.analysis);
  const goals = mending.length > 0 ? mending : [...site.goals().values()];
  const systems = goals.map((goal) => ({ ...setSystemOf(goal), areaM2: goal.areaM2 }));
  return site.places.map((place, candidate) => {
    const gains = systems.map(({ cellsOf: { starts, items }, weights, areaM2 }) =>
      items
        .subarray(starts[candidate], starts[candidate + 1])
        .reduce((gain, cell) => gain + weights[cell] * areaM2, 0),
    );
    return { ...place, gainM2: Math.max(0, ...gains) };
  });
}
