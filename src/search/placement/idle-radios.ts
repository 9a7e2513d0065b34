import { toDb } from '../../base';
import { Analysis } from '../../evaluation';
import { allowedChannels } from '../../evaluation/allowed-channels';
import { ORDINARY_DBM, ORDINARY_SHARE } from '../../evaluation/level';
import { footprintOf, type Coverage, type Reach } from '../../plan/coverage';
import type { AccessPoint, Plan, Radio } from '../../plan/plan';
import { radiosOf, type PlacedRadio } from '../../plan/radios';
import { worthwhileShare } from './aims';
import type { Brief } from './brief';
import { Cover } from './cover';
import { demandsOf, DEPTH_DB, goalOf, guardedGoalOf, roomsGoalOf, type Demand } from './demands';
import type { Goal } from './goal';
import { Risk } from './risk';

/**
 * The new 2.4 GHz radios that would only interfere: each has to share a channel with one that it hears, serves next
 * to nothing alone, and is needed by no requirement, nor by its margin.
 */
export function idleRadios(brief: Brief, plan: Plan, added: AccessPoint[], coverage: Coverage): Set<Radio> {
  const on = new Set(radiosOf(plan, '2.4GHz'));
  const fresh = [...on].filter(({ accessPoint }) => added.includes(accessPoint));
  const idle = new Set<Radio>();
  if (fresh.length === 0 || plan.users.some(({ band }) => band === '2.4GHz')) return idle;
  const reachOf = ({ radio }: PlacedRadio): Reach => coverage.radios.get(radio.name) as Reach;

  const demands = demandsOf(brief).filter(
    ({ radio, leastDbm }) => radio.band === '2.4GHz' && Number.isFinite(leastDbm),
  );
  const requirement = { metric: 'signal', threshold: ORDINARY_DBM, share: 1, line: -1 } as const;
  const ordinary: Demand = { requirement, radio: fresh[0].radio, leastDbm: ORDINARY_DBM };
  const leastDbm = Math.min(ORDINARY_DBM, ...demands.map((demand) => demand.leastDbm - DEPTH_DB));
  const footprints = fresh.map((placed) =>
    footprintOf(reachOf(placed).toCells, placed.radio.powerDbm, leastDbm),
  );
  const present = new Analysis(brief.plan, coverage);
  const served = goalOf(ordinary, present, footprints);
  const goals = demands.map((demand): [Demand, Goal] => [demand, goalOf(demand, present, footprints)]);
  const all = [...fresh.keys()];
  const rivals = fresh.map(() => []);
  const places = fresh.map(({ accessPoint }) => accessPoint);
  const serving = new Cover({ goals: [served], rivals }, all);
  const kept = goals.flatMap(([demand, goal]) => [
    goal,
    roomsGoalOf(demand, goal, present),
    guardedGoalOf(demand, goal, present, places, brief.marginDb),
  ]);
  const usual = { ...served, parts: served.parts.map((part) => ({ ...part, share: ORDINARY_SHARE })) };
  const required = new Cover({ goals: [usual, ...kept], rivals }, all);
  const risk = new Risk(present, places, brief.marginDb === undefined ? goals : []);
  const mostRisk = risk.lackingM2(all);

  const lossOf = (cover: Cover, index: number): number => {
    const before = cover.shortfall;
    cover.remove(index);
    const after = cover.shortfall;
    cover.add(index);
    return after - before;
  };
  const losses = all.map((index) => lossOf(serving, index));
  for (const index of all.toSorted((a, b) => losses[a] - losses[b])) {
    const placed = fresh[index];
    const { radio, accessPoint, accessPointIndex } = placed;
    const heard = [...on].filter(
      (other) =>
        other !== placed &&
        other.radio.powerDbm + toDb(reachOf(other).toAccessPoints[accessPointIndex]) >= plan.carrierSenseDbm,
    );
    const loss = lossOf(serving, index);
    const isIdle =
      accessPoint.radios.some(({ band, off }) => band !== radio.band && !off) &&
      heard.length >= allowedChannels(plan, radio, 'usual').length &&
      loss < worthwhileShare(served) &&
      lossOf(required, index) === 0 &&
      risk.lackingM2(serving.chosen.filter((other) => other !== index)) <= mostRisk;
    if (!isIdle) continue;
    for (const cover of [serving, required]) cover.remove(index);
    on.delete(placed);
    idle.add(radio);
  }
  return idle;
}
