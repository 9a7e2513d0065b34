import { partOf, saying, type Control } from '../../base/control';
import { counted } from '../../base/counted';
import { InputError } from '../../base/input-error';
import type { Location, Plan } from '../../plan/plan';
import type { RequirementResult } from '../../service';
import { INTERFERED } from '../../service/requirements';
import { Random } from '../random';
import { attainable, type Attainable } from './attainable';
import { Balance } from './balance';
import { briefOf, type Brief } from './brief';
import { addCapacity, capacityShortfall, leastForThroughput, ofLoad } from './capacity';
import { isAbout, type Demand } from './demands';
import { equip, type Network, type Tools } from './equip';
import { fewest } from './fewest';
import { gapsOf, type Finding } from './gaps';
import { leastMargin, levelsWith, type Goal } from './goal';
import { Ladder } from './ladder';
import type { DesignOptions, Placement, Rung, Solver } from './results';
import { rungByLevels, rungByResults } from './rungs';
import { Site } from './site';
import { sketchOf } from './sketch';
import { resampled, topUp, type Chosen } from './top-up';

const BATCHES = 12;
/** The ladder reaches this far to each side of the design. */
const RUNGS = 3;
/** Of the usual search for channels. */
const CHANNEL_EFFORT = { usual: 0.15, hurried: 0.02 };
/** Where the stages end, as shares of the whole. */
const STAGES = { site: 0.1, footprints: 0.6, fewest: 0.75, channels: 0.8, capacity: 0.88, topUp: 0.92 };

/** Chooses how many access points to add, where, and on which channels. Cancelling gives the best so far, if any. */
export function design(plan: Plan, solver: Solver, options: DesignOptions, control: Control): Placement {
  const brief = briefOf(plan, options);
  const { seed = 1, places, count } = options;
  if (!places) return new Designer(brief, solver, seed, control).run(count);
  const network = equip(brief, places, { solver, seed, effort: CHANNEL_EFFORT.usual, control });
  const unsearched = {
    atLeast: 0,
    isBounded: false,
    candidates: 0,
    inTheOpen: 0,
    forCapacity: 0,
    ladder: [],
    interrupted: false,
  };
  return { ...outcomeOf(brief, network), ...unsearched, gaps: gapsOf(brief, network.analysis, [], false) };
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

/** A level that is out of the question would hide how the other goals fare. */
function telling(goals: Map<Demand, Goal>, { obstacles }: Attainable): Map<Demand, Goal> {
  const possible = [...goals].filter(([, goal]) => obstacles.get(goal)?.kind !== 'level');
  return possible.length > 0 ? new Map(possible) : goals;
}

class Designer {
  private readonly site: Site;
  private readonly cancelled: () => boolean;

  constructor(
    private readonly brief: Brief,
    private readonly solver: Solver,
    private readonly seed: number,
    private readonly control: Control,
  ) {
    this.site = new Site(brief, solver, partOf(control, 0, STAGES.site));
    this.cancelled = () => control.cancelled();
  }

  run(count?: number): Placement {
    const { site, brief, seed, cancelled } = this;
    this.tryPlaces();
    this.tryOpenPlaces();
    const goals = site.goals();
    const placing = this.attainable(goals);
    const improved = (chosen: number[]): void =>
      this.show(STAGES.footprints, 'Looking for fewer', placing, chosen);
    improved(placing.chosen);
    const least = fewest(placing, placing.chosen, new Random(seed), { cancelled, improved });

    let ladder = new Ladder(placing, least.chosen, seed, cancelled);
    const first = this.bestOf(ladder, placing, least.chosen.length, least.atLeast, count);
    this.show(STAGES.fewest, 'Choosing channels', placing, first);
    let best = this.tuned(first, STAGES.fewest, STAGES.channels);
    const mayChange = count === undefined && !cancelled();
    const balance = site.demands.some(ofLoad) ? new Balance(site, placing, cancelled) : undefined;
    if (balance && capacityShortfall(best.network) > 0) {
      this.show(STAGES.channels, 'Sharing out the users', placing, first);
      best = this.forCapacity(balance, best, mayChange);
    }
    if (mayChange) {
      const isShort = capacityShortfall(best.network) > 0;
      const hopeful = site.demands.filter(
        (demand) => !placing.obstacles.has(goals.get(demand) as Goal) && !(isShort && ofLoad(demand)),
      );
      best = topUp(site, hopeful, best, this.tools(STAGES.capacity, STAGES.topUp));
    }
    if (best.chosen !== first) ladder = new Ladder(placing, best.chosen, seed, cancelled);
    this.show(STAGES.topUp, 'Comparing other numbers', placing, best.chosen);
    const rungs = this.rungsAround(ladder, best, telling(goals, placing), balance);
    // Another arrangement can escape interference that adding to this one could not.
    if (mayChange) best = rungs.find(({ rung, tuned }) => rung.met && tuned)?.tuned ?? best;

    const { chosen, network } = best;
    const isWhole = site.solved === site.places.length;
    const findings = isWhole ? this.findings(goals, placing, network) : [];
    return {
      ...outcomeOf(brief, network),
      atLeast: isWhole ? Math.max(least.atLeast, leastForThroughput(brief, network.analysis.verdicts())) : 0,
      forCapacity: balance && count === undefined ? Math.max(0, chosen.length - first.length) : 0,
      isBounded: isWhole && placing.obstacles.size === 0,
      candidates: site.solved,
      inTheOpen: this.placesOf(chosen).filter((place) => site.openPlaces.includes(place)).length,
      ladder: rungs.map(({ rung }) => rung),
      gaps: gapsOf(brief, network.analysis, findings, mayChange && !cancelled()),
      interrupted: cancelled(),
    };
  }

  private tryPlaces(): void {
    const { site, control } = this;
    const message = `Trying ${counted(site.places.length, 'place')}`;
    site.solve(saying(partOf(control, STAGES.site, STAGES.footprints), message), BATCHES, () => {
      const placing = this.attainable(site.goals());
      const fraction = STAGES.site + ((STAGES.footprints - STAGES.site) * site.solved) / site.places.length;
      control.progress(fraction, message, sketchOf(site, placing.goals, placing.chosen));
    });
  }

  /** Places that seem to be outdoors are taken only where a requirement cannot be met without them. */
  private tryOpenPlaces(): void {
    const { site } = this;
    const { places, openPlaces } = site;
    const countOutOfReach = (): number =>
      [...this.attainable(site.goals()).obstacles.values()].filter(({ kind }) => kind === 'reach').length;
    const before = openPlaces.length > 0 && !this.cancelled() ? countOutOfReach() : 0;
    if (before === 0) return;
    site.places = [...places, ...openPlaces];
    site.solve(
      saying(partOf(this.control, STAGES.footprints, STAGES.footprints), 'Trying places in the open'),
    );
    if (countOutOfReach() === before) site.places = places;
  }

  private attainable(goals: Map<Demand, Goal>): Attainable {
    const placing = { goals: [...goals.values()], rivals: this.site.rivals() };
    return attainable(placing, ({ footprints, leastDbm }) => this.site.reachM2(footprints, leastDbm));
  }

  private bestOf(
    ladder: Ladder,
    { goals }: Attainable,
    found: number,
    atLeast: number,
    count?: number,
  ): number[] {
    // The search for one fewer is sometimes lucky.
    while (found > atLeast && leastMargin(goals, ladder.at(found - 1)) >= 0) found--;
    const chosen = ladder.polished(count ?? found);
    if (chosen.length >= (count ?? 0) || this.cancelled()) return chosen;
    throw new InputError(
      `There is room for only ${counted(chosen.length, 'more access point')}. Ask for fewer.`,
    );
  }

  /** Hurried once the user is waiting for the best so far. */
  private tools(from: number, to: number): Tools {
    const { solver, seed, control } = this;
    const effort = control.cancelled() ? CHANNEL_EFFORT.hurried : CHANNEL_EFFORT.usual;
    return { solver, seed, effort, control: partOf(control, from, to) };
  }

  private placesOf(chosen: number[]): Location[] {
    return chosen.map((index) => this.site.places[index]);
  }

  private show(fraction: number, doing: string, { goals }: Attainable, chosen: number[]): void {
    const message = `${counted(chosen.length, 'access point')}. ${doing}`;
    this.control.progress(fraction, message, sketchOf(this.site, goals, chosen));
  }

  private tuned(chosen: number[], from: number, to: number): Chosen {
    return { chosen, network: equip(this.brief, this.placesOf(chosen), this.tools(from, to)) };
  }

  private forCapacity(balance: Balance, start: Chosen, mayAdd: boolean): Chosen {
    if (mayAdd) return addCapacity(this.site, balance, start, this.tools(STAGES.channels, STAGES.capacity));
    const even = this.tuned(
      balance.resized(start.chosen, start.chosen.length),
      STAGES.channels,
      STAGES.capacity,
    );
    return capacityShortfall(even.network) < capacityShortfall(start.network) ? even : start;
  }

  /** Fewest first. `tuned` is there where interference counts. */
  private rungsAround(
    ladder: Ladder,
    middle: Chosen,
    goals: Map<Demand, Goal>,
    balance?: Balance,
  ): { rung: Rung; tuned?: Chosen }[] {
    const { length } = middle.chosen;
    const steps = Array.from({ length: RUNGS }, (_, step) => [length - step - 1, length + step + 1]).flat();
    const isInterfered = this.brief.plan.requirements.some(({ metric }) => INTERFERED.has(metric));
    const demands = [...goals.keys(), ...this.site.demands.filter(({ leastDbm }) => leastDbm === -Infinity)];
    const counts = (result: RequirementResult): boolean => demands.some((demand) => isAbout(demand, result));
    // The others fare the same with any number.
    const restIsMet = middle.network.analysis
      .requirements()
      .every((result) => result.passed || counts(result));
    const choiceOf = (count: number): number[] => {
      const even = count === length ? undefined : balance?.resized(middle.chosen, count);
      return even?.length === count ? even : ladder.at(count);
    };
    const rungs = [length, ...steps.filter((count) => count >= 1)].flatMap((count, turn) => {
      const chosen = goals.size > 0 && !this.cancelled() ? choiceOf(count) : undefined;
      if (chosen?.length !== count) return [];
      const places = this.placesOf(chosen);
      if (!isInterfered) return { rung: rungByLevels(places, [...goals.values()], chosen, restIsMet) };
      const fraction = STAGES.topUp + ((1 - STAGES.topUp) * turn) / (2 * RUNGS + 1);
      const tuned = count === length ? middle : this.tuned(chosen, fraction, fraction);
      return {
        rung: rungByResults(places, tuned.network.analysis.requirements().filter(counts), restIsMet),
        tuned,
      };
    });
    return rungs.sort((a, b) => a.rung.places.length - b.rung.places.length);
  }

  private findings(goals: Map<Demand, Goal>, { obstacles }: Attainable, { analysis }: Network): Finding[] {
    return [...goals].flatMap(([demand, goal]) => {
      const obstacle = obstacles.get(goal);
      if (!obstacle) return [];
      const beyond = levelsWith(goal, goal.footprints.keys()).map((level) => Number(level < goal.leastDbm));
      return {
        demand,
        obstacle,
        unreachable: resampled(beyond, this.site.analysis.coverage, analysis.coverage),
      };
    });
  }
}
