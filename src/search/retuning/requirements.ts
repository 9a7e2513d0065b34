import { sum } from '../../base';
import type { RequirementResult } from '../../evaluation';
import { INTERFERED } from '../../evaluation/requirements';
import type { Retuning } from '../../plan/change';
import { LOAD_METRICS } from '../../plan/defaults';
import type { Band } from '../../plan/radio-terms';
import { precedes } from '../channels/descent';
import type { SetOf } from '../channels/problem';
import { aimedAtArea, aimedAtUsers } from './aimed-models';
import type { Trial } from './trial';
import type { Rank, TrialSearch } from './trial-search';

/** Of the usual work of the channel search. */
const AIMED_EFFORT = { area: 0.5, users: 0.1 };
/** Of what is left of the budget. */
const SHARES = { meeting: 0.4, polishing: 0.6 };
/** Annealing stops after so many steps for each possible move, which is enough for a small problem. */
const STEPS_PER_MOVE = 30;
/** Every other step moves the busiest of so many radios. */
const DRAWS = 6;
/** A share of what the best plan lacks. */
const FIRST_TEMPERATURE = 0.1;

/**
 * Channels that break no requirement that the text met, and that meet as many as can be found; among those, the best
 * by `rank`. It is `start` where no requirement is gained. `isSeeking`: whether those that the text fails are tried too.
 */
export function meetRequirements(
  search: TrialSearch,
  start: Trial,
  rank: Rank,
  setOf: SetOf,
  isSeeking = true,
): Trial {
  const { written } = search;
  const wasMet = (index: number): boolean => written.verdicts[index].passed;
  const wanted = [...start.verdicts.keys()]
    .filter((index) => canBeMoved(start.verdicts[index]) && (isSeeking || wasMet(index)))
    .sort(
      (a, b) =>
        Number(wasMet(b)) - Number(wasMet(a)) || start.verdicts[a].shortfall - start.verdicts[b].shortfall,
    );
  let best = start;
  for (const index of wanted) {
    if (best.verdicts[index].passed || search.isStopped) continue;
    search.doing = `Meeting the requirement on line ${best.verdicts[index].requirement.line + 1}`;
    const found = meeting(search, best, index, setOf);
    if (precedes(search.faults(found), search.faults(best))) best = found;
  }
  if (best === start) return start;
  const touched = best.analysis.bands.filter(
    (band) => best.analysis.band(band) !== start.analysis.band(band),
  );
  return search.descended(best, search.movesOf(best, touched, setOf), rank, SHARES.polishing);
}

/** Whether other channels could change the result. */
function canBeMoved({ requirement, untuned, areaM2, users }: RequirementResult): boolean {
  return INTERFERED.has(requirement.metric) && !untuned && (users ?? areaM2) > 0;
}

export function bandsOf({ analysis }: Trial, { band }: RequirementResult): Band[] {
  return analysis.bands.filter((each) => each === (band ?? each));
}

/** The trial that comes nearest to passing the `target` requirement together with all that pass already. */
function meeting(search: TrialSearch, start: Trial, target: number, setOf: SetOf): Trial {
  const { requirement } = start.verdicts[target];
  const isOfLoad = LOAD_METRICS.includes(requirement.metric);
  const bands = bandsOf(start, start.verdicts[target]);
  const musts = [...start.verdicts.keys()].filter(
    (index) => index === target || start.verdicts[index].passed,
  );
  const lackOf = ({ verdicts }: Trial): number => sum(musts.map((index) => verdicts[index].shortfall));

  let best = start;
  for (const band of bands) {
    const from = search.originOf(best, band);
    const set = isOfLoad && band === '2.4GHz' && setOf(band) === 'any' ? 'usual' : setOf(band);
    const aimed = isOfLoad
      ? aimedAtUsers(from.analysis, band).map((model) =>
          search.searched(from, model, AIMED_EFFORT.users, set),
        )
      : [search.searched(from, aimedAtArea(from.analysis, band, requirement), AIMED_EFFORT.area, set)];
    // If the aimed search failed, the weaker annealing would too, unless one floor fails: that search sees only their mean.
    const { passed, floor } = aimed[0].verdicts[target];
    if (!isOfLoad && !passed && floor === undefined) return start;
    best = search.bestOf([best, ...aimed], (trial) => [lackOf(trial), trial.cost]);
  }
  return annealed(search, best, search.movesOf(best, bands, setOf), lackOf, isOfLoad);
}

function annealed(
  search: TrialSearch,
  start: Trial,
  moves: Retuning[],
  lackOf: (trial: Trial) => number,
  isOfLoad: boolean,
): Trial {
  const { random, maxChanges } = search;
  // Changes of width, and switching off, are never undone here, as the moves assume the present widths.
  const refitted = new Set(
    start.changes.flatMap(({ radio, widthMhz, off }) => (widthMhz || off ? radio : [])),
  );
  const stage = search.budget.stage(SHARES.meeting);
  const steps = STEPS_PER_MOVE * moves.length;
  let [best, current] = [start, start];
  for (let step = 0; step < steps && lackOf(best) > 0; step++) {
    const done = Math.max(stage(), step / steps);
    if (done >= 1) break;
    // In a large plan, most radios have no part in an overload.
    const drawn = Array.from({ length: isOfLoad ? DRAWS : 1 }, () => moves[random.below(moves.length)]);
    const askedOf = ({ radio }: Retuning): number => current.analysis.load().radio(radio).askedAirtime;
    const move = step % 2 ? drawn[0] : drawn.reduce((a, b) => (askedOf(b) > askedOf(a) ? b : a));
    let trial = search.moved(current, move);
    if (trial && trial.changed.length > maxChanges) {
      const others = trial.changed.filter((radio) => radio !== move.radio && !refitted.has(radio));
      trial = others.length > 0 ? trial.without([others[random.below(others.length)]]) : undefined;
    }
    const allowedRise = random.exponential() * FIRST_TEMPERATURE * (1 - done) * lackOf(best);
    if (!trial || lackOf(trial) > lackOf(current) + allowedRise) continue;
    current = trial;
    if (lackOf(current) < lackOf(best)) best = current;
  }
  return best;
}
