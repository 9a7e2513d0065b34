import type { Control } from '../../base/control';
import type { Plan } from '../../plan/plan';
import type { Analysis } from '../../evaluation';
import { atLegalPower } from '../../evaluation/legal-power';
import { briefOf, type Brief } from './brief';
import { unmetDemand } from './capacity';
import { CHANNEL_EFFORT, Designer, siteOf, type Searched } from './designer';
import { equip, type Network } from './equip';
import { darkOf, gapsOf, thinOf } from './gaps';
import { withoutHopeless } from './hopeless';
import type { DesignOptions, Placement, Solver } from './results';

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
  return {
    ...outcomeOf(brief, network),
    ...searched,
    ...(reason && withoutClaims(searched, analysis)),
    gaps: gapsOf(brief, analysis, findings, isChosen, reason),
    hopeless: reason,
    servesUsers: unmetDemand({ analysis }) === 0,
    thin: thinOf(brief, analysis),
    dark: isChosen ? darkOf(analysis) : [],
  };
}

function unsearched(network: Network): Searched {
  const counts = { atLeast: 0, candidates: 0, inTheOpen: 0, forCapacity: 0 };
  return { network, findings: [], ...counts, isBounded: false, ladder: [], interrupted: false };
}

/** What was found without the hopeless demand does not hold with it. */
function withoutClaims({ ladder }: Pick<Searched, 'ladder'>, analysis: Analysis): Partial<Placement> {
  if (analysis.verdicts().every(({ passed }) => passed)) return {};
  const failing = ladder.map((rung) => ({ ...rung, passes: false, met: false, airtime: undefined }));
  return { ladder: failing, isBounded: false, onPaper: undefined };
}

function outcomeOf(
  { model, removed, assumed }: Brief,
  { added, retuned }: Network,
): Pick<Placement, 'change' | 'model'> {
  return {
    model: model.name,
    change: {
      kind: 'design',
      removed: removed.map(({ line }) => line),
      added,
      channels: retuned,
      assumed: added.length > 0 ? assumed : { ...assumed, model: undefined },
    },
  };
}
