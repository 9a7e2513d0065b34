import { partOf, saying, throwIfCancelled, type Control } from '../../base';
import type { Analysis } from '../../evaluation';
import { atLegalPower } from '../../evaluation/with-channels';
import type { Offer } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { briefOf, type Brief } from './brief';
import { unmetDemand } from './capacity';
import { CHANNEL_EFFORT, Designer, siteOf, type Searched } from './designer';
import { equip, type Network } from './equip';
import { darkOf, gapsOf, thinOf } from './gaps';
import { setSystemOf } from './goal';
import { withoutHopeless } from './hopeless';
import type { DesignOptions, Placement, Solver } from './results';
import { Site } from './site';
import { mendingGoals } from './top-up';

/** Chooses how many access points to add, where, and on which channels. Cancelling gives the best so far, if any. */
export function design(plan: Plan, solver: Solver, options: DesignOptions, control: Control): Placement {
  const brief = briefOf(atLegalPower(plan), options);
  const { seed = 1, places, count } = options;
  const { plan: sensible, reason } = withoutHopeless(brief);
  const { network, findings, ...searched } = places
    ? unsearched(equip(brief, places, { solver, seed, effort: CHANNEL_EFFORT.usual, control }))
    : new Designer(siteOf({ ...brief, plan: sensible }, solver, control), solver, seed, control).run(count);

  const { users, clients, requirements } = brief.plan;
  const analysis = network.analysis.variant({ ...network.analysis.plan, users, clients, requirements });
  const isChosen = !places && count === undefined && !searched.interrupted;
  const gaps = gapsOf(brief, analysis, findings, isChosen, reason);
  return {
    model: brief.model.name,
    change: changeOf(brief, network),
    ...searched,
    ...(reason && withoutClaims(searched, analysis)),
    gaps,
    hopeless: gaps.some((gap) => gap.reason === reason) ? undefined : reason,
    servesUsers: unmetDemand({ analysis }) === 0,
    thin: thinOf(brief, analysis),
    dark: isChosen ? darkOf(analysis) : [],
  };
}

function unsearched(network: Network): Searched {
  const counts = { atLeast: 0, candidates: 0, inTheOpen: 0, forCapacity: 0 };
  return { network, findings: [], ...counts, isBounded: false, ladder: [], interrupted: false };
}

/** The search left out a hopeless demand, so its claims that so many pass are withdrawn if the whole plan fails. */
function withoutClaims({ ladder }: Pick<Searched, 'ladder'>, analysis: Analysis): Partial<Placement> {
  if (analysis.verdicts().every(({ passed }) => passed)) return {};
  const failing = ladder.map((rung) => ({ ...rung, passes: false, met: false, airtime: undefined }));
  return { ladder: failing, isBounded: false, onPaper: undefined };
}

function changeOf({ removed, assumed }: Brief, { added, retuned }: Network): Placement['change'] {
  return {
    kind: 'design',
    removed: removed.map(({ line }) => line),
    added,
    channels: retuned,
    assumed: added.length > 0 ? assumed : { ...assumed, model: undefined },
  };
}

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
