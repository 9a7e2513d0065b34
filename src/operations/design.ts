import { LIMITS, UNCONTROLLED, type Control } from '../base';
import { spotAt } from '../plan/mounting-places';
import type { Location, Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { channelNotes, crowdingStep } from '../present/wording/channels';
import { designText, failuresOf, headlineOf, notesOf } from '../present/wording/design';
import { withPropagator } from '../propagation';
import type { Session } from '../runtime/session';
import { design as place, type DesignOptions, type Gap, type Placement } from '../search';
import { MeasuredSolver } from '../survey';
import { changeJson, wholeChange } from './change';
import { simulationOf, type Simulation } from './figures';
import { diagnosticsJson, surveyNotes } from './notes';
import { runJob, type Context, type Operation } from './operation';
import { COMMON, numberIn, option, TEXT, toggle, wholeNumberIn } from './options';
import type { ChangeResult, DesignInput, DesignResult, Place } from './published';
import { figuresJson } from './simulate';

export interface Design extends Pick<
  Placement,
  'model' | 'atLeast' | 'onPaper' | 'servesUsers' | 'candidates' | 'ladder' | 'interrupted'
> {
  /** Of the text as `change` leaves it, and so are all lines here. */
  after: Simulation;
  /** Absent where the plan needs none. */
  change?: Placement['change'];
  placed: (Location & { name: string })[];
  /** Whether all requirements pass. */
  met: boolean;
  /** Whether those that pass do so with the whole margin. The usual one also leaves none at risk. */
  keepsMargin: boolean;
  /** Such as "18 access points; 14 would pass on paper." */
  headline: string;
  /** Sentences on what was assumed, and what else changes. */
  notes: string[];
  failures: DesignFailure[];
}

/** A requirement that the design does not meet. */
export interface DesignFailure {
  line: number;
  band?: Band;
  demand: string;
  summary: string;
  reason: string;
  holes: (Gap['holes'][number] & { text: string })[];
}

type Input = DesignInput & DesignOptions;

/** Its progress carries a `DesignSketch` now and then. */
export const design: Operation<Input, Design, DesignResult> = {
  options: {
    model: option(TEXT, 'name', "the kind to add (default: the plan's commonest, or an ordinary one)"),
    count: option(
      wholeNumberIn(0, LIMITS.radios),
      'number',
      'add exactly so many, as well as they can be placed',
    ),
    replace: toggle('first remove those that have no locked radio'),
    margin: option(
      numberIn(0, 30, 'dB'),
      'dB',
      'keep this much on every link; 0 gives the bare fewest (default: more with distance)',
    ),
    onlySpots: toggle("use no place but the plan's spots"),
    seed: COMMON.seed,
    uplink: COMMON.uplink,
  },
  job: searchPlaces,
  givesBestSoFar: true,
  run: designNetwork,
  async answer(result, session) {
    const change = await wholeChange(session, result.change ? [result.change] : []);
    const diagnostics = diagnosticsJson(session, surveyNotes(session));
    return {
      change,
      fails: !result.met,
      interrupted: result.interrupted,
      lines: designText(session.plan, result),
      json: { ...designJson(session.plan, result), diagnostics, ...changeJson(change) },
    };
  },
};

/** With a solver of its own, as many trial places would push the preview's results out of the cache. */
function searchPlaces(
  { plan, options }: { plan: Plan; options: DesignOptions },
  control: Control,
): Placement {
  return withPropagator((solver) => place(plan, new MeasuredSolver(solver), options, control));
}

async function designNetwork(session: Session, options: Input, context: Context): Promise<Design> {
  const { plan, revision, solver } = session;
  const startMs = performance.now();
  // With the places given there is little to do, and this solver is warm.
  const placement = options.places
    ? place(plan, solver, options, context)
    : await runJob(searchPlaces, { plan, options }, context);
  const searchMs = performance.now() - startMs;

  // The figures are those of the text that the change gives, so that they cannot differ from a later check.
  const whole = await wholeChange(session, [placement.change]);
  const designed = await session.after(whole);
  const isChanged = whole.text !== revision.text;
  const after = simulationOf(designed, { uplink: options.uplink }, UNCONTROLLED);
  const met = after.requirements.every(({ passed }) => passed);
  const isAtRisk = after.requirements.some((result) => result.isAtRisk);
  const keepsMargin = placement.thin.length === 0 && (options.margin !== undefined || !isAtRisk);
  const { change, model, atLeast, onPaper, candidates, ladder, interrupted } = placement;
  // The advice is left out when one access point is added on the map, or each click would repeat it.
  const advice =
    isChanged && options.places?.length !== 1
      ? [...channelNotes(designed.plan), crowdingStep(designed.plan, after.bands)?.text ?? []].flat()
      : [];
  return {
    after: { ...after, timing: { ...after.timing, searchMs } },
    change: isChanged ? change : undefined,
    placed: change.added.map(({ name, floor, at }) => ({ name, floor, at })),
    model,
    atLeast,
    onPaper,
    candidates,
    met,
    keepsMargin,
    servesUsers: placement.servesUsers,
    ladder,
    interrupted,
    headline: headlineOf(plan, placement, { met, keepsMargin }),
    notes: [...notesOf(plan, placement, options, after), ...advice],
    failures: failuresOf(plan, placement, after.requirements),
  };
}

function designJson(plan: Plan, design: Design): Omit<DesignResult, keyof ChangeResult | 'diagnostics'> {
  const { after, placed, atLeast, met, model, candidates, ladder, failures, notes, interrupted } = design;
  const placeJson = ({ floor, at: { x, y } }: Location): Place => ({ floor: after.floors[floor].name, x, y });
  return {
    ...figuresJson(after),
    placed: placed.map((each) => ({
      name: each.name,
      ...placeJson(each),
      spot: spotAt(plan, each)?.name ?? null,
    })),
    atLeast,
    onPaper: design.onPaper ?? null,
    met,
    keepsMargin: design.keepsMargin,
    model,
    candidates,
    counts: ladder.map(({ places, coverage, marginDb, airtime, met, passes }) => ({
      count: places.length,
      coverage,
      marginDb: marginDb ?? null,
      airtime,
      met,
      passesOnPaper: passes,
    })),
    failures: failures.map(({ line, band, reason, holes }) => ({
      line: line + 1,
      band: band ?? null,
      reason,
      places: holes.map((hole) => ({ ...placeJson(hole), area: hole.areaM2, room: hole.room ?? null })),
    })),
    headline: design.headline,
    notes,
    interrupted,
  };
}
