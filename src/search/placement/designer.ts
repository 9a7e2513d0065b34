import { counted, InputError, partOf, saying, type Control } from '../../base';
import type { RequirementResult } from '../../evaluation';
import { LEVEL_METRICS } from '../../plan/defaults';
import { Aims, asStated } from './aims';
import type { Brief } from './brief';
import { capacityShortfall, leastForUsers } from './capacity';
import { DEPTH_DB, isAbout, ofLoad } from './demands';
import type { EquipOptions, Network } from './equip';
import type { Finding } from './gaps';
import { leastMargin, levelsWith, sharesWith, type Goal } from './goal';
import type { Placement, Rung, Solver } from './results';
import { PlacementSearch } from './search';
import { Site } from './site';
import { sketchOf } from './sketch';
import { equipped, resampled, topUp, type EquippedChoice } from './top-up';

const BATCHES = 12;
/** The ladder reaches this far to each side of the design. */
const RUNGS = 3;
/** Of the usual search for channels. */
export const CHANNEL_EFFORT = { usual: 0.15, hurried: 0.02 };
/** Where the stages end, as shares of the whole. */
const STAGES = {
  site: 0.1,
  footprints: 0.5,
  fewest: 0.65,
  channels: 0.7,
  capacity: 0.78,
  topUp: 0.82,
  paper: 0.92,
};

export type Searched = Omit<Placement, 'change' | 'model' | 'gaps' | 'thin' | 'dark' | 'servesUsers'> & {
  network: Network;
  findings: Finding[];
};

interface Alternative {
  rung: Rung;
  chosen: number[];
  /** Present where a requirement depends on the channels. */
  tuned?: EquippedChoice;
}

/** With the footprints of its places, or as many as there was time for. */
export function siteOf(brief: Brief, solver: Solver, control: Control): Site {
  const site = new Site(brief, solver, partOf(control, 0, STAGES.site));
  const stated = (): ReturnType<typeof asStated> => asStated(site, site.goals(), () => control.cancelled());
  const message = `Trying ${counted(site.places.length, 'place')}`;
  site.solve(saying(partOf(control, STAGES.site, STAGES.footprints), message), BATCHES, () => {
    const { goals, chosen } = stated();
    const fraction = STAGES.site + ((STAGES.footprints - STAGES.site) * site.solved) / site.places.length;
    control.progress(fraction, message, sketchOf(site, goals, chosen));
  });

  // Places that seem to be outdoors are taken only where a requirement cannot be met without them.
  const { places, openPlaces } = site;
  const countOutOfReach = (): number =>
    [...stated().obstacles.values()].filter(({ kind }) => kind === 'reach').length;
  const before = openPlaces.length > 0 && !control.cancelled() ? countOutOfReach() : 0;
  if (before === 0) return site;
  site.places = [...places, ...openPlaces];
  site.solve(saying(partOf(control, STAGES.footprints, STAGES.footprints), 'Trying places in the open'));
  if (countOutOfReach() === before) site.places = places;
  return site;
}

function countFailing({ network }: EquippedChoice): number {
  return network.analysis.verdicts().filter(({ passed }) => !passed).length;
}

/** Runs the searches with the margin and without, and compares other numbers of access points. */
export class Designer {
  private readonly cancelled: () => boolean;
  private readonly aims: Aims;
  /** Whether some requirement can be judged only after channels are chosen. */
  private readonly needsTuning: boolean;
  /** Whether all places were tried, and the aims set, before any cancelling. */
  private readonly isWhole: boolean;
  /** The designs that passed on paper, by their count. The ladder reuses them, so that it agrees with the headline. */
  private readonly passedOnPaper = new Map<number, EquippedChoice>();
  private knownOnPaper?: PlacementSearch;

  constructor(
    private readonly site: Site,
    private readonly solver: Solver,
    private readonly seed: number,
    private readonly control: Control,
  ) {
    this.cancelled = () => control.cancelled();
    this.aims = new Aims(site, this.cancelled);
    this.isWhole = !this.cancelled();
    this.needsTuning = site.brief.plan.requirements.some(({ metric }) => !LEVEL_METRICS.includes(metric));
  }

  run(count?: number): Searched {
    const { site, aims, seed, cancelled, isWhole } = this;
    const search = new PlacementSearch(site, aims.withMargin, seed, cancelled, (chosen) =>
      this.show(STAGES.footprints, 'Looking for fewer', chosen),
    );
    const first = this.passing(search.forLevels(count), aims.onPaper.placing);
    if (first.length < (count ?? 0) && !cancelled())
      throw new InputError(
        `There is room for only ${counted(first.length, 'more access point')}. Ask for fewer.`,
      );
    const mayChange = count === undefined && !cancelled();
    let best = this.completed(search, first, mayChange);
    const hasMargin = mayChange && aims.withMargin !== aims.onPaper;
    if (hasMargin && this.needsTuning && countFailing(best) > 0 && best.chosen.length === first.length) {
      // The access points that the margin adds may be what interferes.
      const bare = this.completed(this.onPaper(), this.onPaper().forLevels(), true);
      if (countFailing(bare) < countFailing(best)) best = bare;
    }
    const isWanted = hasMargin && countFailing(best) === 0;
    let onPaper: number | undefined;
    if (isWanted) ({ onPaper, best } = this.withoutMargin(best, best.chosen.length > first.length));

    search.restartFrom(best.chosen);
    this.show(STAGES.paper, 'Comparing other numbers', best.chosen);
    const rungs = this.rungsAround(search, best, best.chosen !== first);
    // Another arrangement can do with fewer, or escape interference that adding to this one could not.
    const least = mayChange ? rungs.find(({ rung }) => rung.met) : undefined;
    if (least && least.chosen !== best.chosen)
      best = least.tuned ?? equipped(site, least.chosen, this.equipOptions(1));

    const { chosen, network } = best;
    const passing = rungs.flatMap(({ rung }) => (rung.passes ? rung.places.length : []));
    return {
      network,
      findings: isWhole ? this.findings(network) : [],
      atLeast: isWhole ? Math.max(search.atLeast, leastForUsers(site.brief, network)) : 0,
      isBounded: isWhole && aims.areAttainable(),
      forCapacity:
        site.demands.some(ofLoad) && count === undefined ? Math.max(0, chosen.length - first.length) : 0,
      onPaper: onPaper === undefined || cancelled() ? undefined : Math.min(onPaper, ...passing),
      candidates: site.solved,
      inTheOpen: site.placesOf(chosen).filter((place) => site.openPlaces.includes(place)).length,
      ladder: rungs.map(({ rung }) => rung),
      interrupted: cancelled(),
    };
  }

  private onPaper(): PlacementSearch {
    const { site, aims, seed, cancelled } = this;
    return (this.knownOnPaper ??= new PlacementSearch(site, aims.onPaper, seed, cancelled, () => undefined));
  }

  /** If a choice fails even on paper, this looks for as many access points that pass with no margin. */
  private passing(chosen: number[], { goals } = this.aims.stated): number[] {
    const { onPaper, withMargin } = this.aims;
    if (onPaper === withMargin || leastMargin(goals, chosen) >= 0 || this.cancelled()) return chosen;
    const search = this.onPaper();
    return search.bare.length <= chosen.length ? search.resized(chosen, chosen.length, false) : chosen;
  }

  /** Gives channels to some places, and where `mayAdd` adds what the users and the interference call for. */
  private completed(search: PlacementSearch, first: number[], mayAdd: boolean): EquippedChoice {
    const { site, aims } = this;
    this.show(STAGES.fewest, 'Choosing channels', first);
    const tuned = equipped(site, first, this.equipOptions(STAGES.fewest, STAGES.channels));
    const shared = search.forUsers(tuned, mayAdd, this.equipOptions(STAGES.channels, STAGES.capacity));
    if (!mayAdd) return shared;
    // Where the users still go short, further access points have been tried for them already.
    const isShort = capacityShortfall(shared.network) > 0;
    const hopeful = site.demands.filter((demand) => !aims.obstacleTo(demand) && !(isShort && ofLoad(demand)));
    return topUp(site, hopeful, shared, this.equipOptions(STAGES.capacity, STAGES.topUp));
  }

  /** The fewest that are found to pass with no margin. If they happen to keep the margin too, they replace `best`. */
  private withoutMargin(
    best: EquippedChoice,
    isForCapacity: boolean,
  ): { onPaper: number; best: EquippedChoice } {
    this.control.progress(STAGES.topUp, 'Working out what the margin costs');
    const search = this.onPaper();
    const { bare } = search;
    let [least, most] = [bare.length, best.chosen.length];
    if (!this.needsTuning) return { onPaper: Math.min(least, most), best };
    // A bisection, which starts at the likelier end.
    let count = isForCapacity ? most - 1 : least;
    for (; least < most && !this.cancelled(); count = (least + most) >> 1) {
      const chosen = search.resized(isForCapacity ? best.chosen : bare, count, true);
      const tuned = equipped(this.site, chosen, this.equipOptions(STAGES.topUp));
      if (chosen.length !== count || countFailing(tuned) + capacityShortfall(tuned.network) > 0)
        least = count + 1;
      else {
        most = count;
        this.passedOnPaper.set(count, tuned);
        if (this.aims.keepsMargin(chosen, best.chosen)) best = tuned;
      }
    }
    return { onPaper: most, best };
  }

  /** After cancelling, the search for channels gets much less work, as the user is waiting. */
  private equipOptions(from: number, to = from): EquipOptions {
    const { solver, seed, control } = this;
    const effort = control.cancelled() ? CHANNEL_EFFORT.hurried : CHANNEL_EFFORT.usual;
    return { solver, seed, effort, control: partOf(control, from, to) };
  }

  private show(fraction: number, doing: string, chosen: number[]): void {
    const message = `${counted(chosen.length, 'access point')}. ${doing}`;
    this.control.progress(fraction, message, sketchOf(this.site, this.aims.stated.goals, chosen));
  }

  /** Fewest first. */
  private rungsAround(search: PlacementSearch, middle: EquippedChoice, isForUsers: boolean): Alternative[] {
    const { aims } = this;
    const { length } = middle.chosen;
    const steps = Array.from({ length: RUNGS }, (_, step) => [length - step - 1, length + step + 1]).flat();
    // Without tuning, only the requirements that have a goal fare differently with another number.
    const restPasses = middle.network.analysis
      .verdicts()
      .every((result) => result.passed || [...aims.goals.keys()].some((demand) => isAbout(demand, result)));
    const rungs = [length, ...steps.filter((count) => count >= 1)].flatMap((count, turn) => {
      if (aims.shown.size === 0 || this.cancelled()) return [];
      const fraction = STAGES.paper + ((1 - STAGES.paper) * turn) / (2 * RUNGS + 1);
      const resized =
        count === length ? middle.chosen : this.passing(search.resized(middle.chosen, count, isForUsers));
      if (resized.length !== count) return [];
      let tuned: EquippedChoice | undefined;
      if (this.needsTuning)
        tuned = count === length ? middle : equipped(this.site, resized, this.equipOptions(fraction));
      if (tuned && countFailing(tuned) > 0) tuned = this.passedOnPaper.get(count) ?? tuned;
      const chosen = tuned?.chosen ?? resized;
      const results = tuned?.network.analysis
        .verdicts()
        .filter(({ requirement }) => !LEVEL_METRICS.includes(requirement.metric));
      const passes = tuned ? countFailing(tuned) === 0 : restPasses && aims.passes(chosen);
      const isServed = !tuned || capacityShortfall(tuned.network) <= capacityShortfall(middle.network);
      const met = passes && isServed && aims.keepsMargin(chosen, middle.chosen);
      const figures = figuresOfRung([...aims.shown.values()], chosen, results ?? []);
      return { rung: { places: this.site.placesOf(chosen), passes, met, ...figures }, chosen, tuned };
    });
    return rungs.sort((a, b) => a.rung.places.length - b.rung.places.length);
  }

  private findings({ analysis }: Network): Finding[] {
    return [...this.aims.goals].flatMap(([demand, goal]) => {
      const obstacle = this.aims.obstacleTo(demand);
      if (!obstacle) return [];
      const beyond = levelsWith(goal, goal.footprints.keys()).map((level) => Number(level < goal.leastDbm));
      const unreachable = resampled(beyond, this.site.analysis.coverage, analysis.coverage);
      return { demand, obstacle, unreachable };
    });
  }
}

/** The figures of one rung. `results` are the tuned network's verdicts on interference and load, which goals do not cover. */
function figuresOfRung(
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
