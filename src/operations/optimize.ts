import { counted, firstAndMore, UNCONTROLLED, UsageError, type Control } from '../base';
import { Analysis, retuned } from '../evaluation';
import type { PlanChange } from '../plan/change';
import type { Coverage } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import { CRITERIA, TUNABLES, type Tunable } from '../plan/radio-terms';
import { heardRadios, ourRadios, radiosOf } from '../plan/radios';
import { formatBand } from '../present/format';
import type { ChannelChoice } from '../present/maps';
import { channelNotes, offRadar, type NextStep } from '../present/wording/channels';
import {
  changeText,
  channelsIn,
  clearSummary,
  criterionFacts,
  nextStepOf,
  optimizationText,
  reasonsOf,
  summaryOf,
  type Found,
} from '../present/wording/optimization';
import type { Session } from '../runtime/session';
import {
  optimize as search,
  retuningOf,
  type BandOptimization,
  type RadioChange,
  type SearchOptions,
  type SearchOutcome,
} from '../search';
import { changeJson, wholeChange } from './change';
import { clearSearch, differences, hasOverlappingChoices, LOW_BAND, overlaps } from './clear-channels';
import { figuresOf, simulationOf, type Simulation } from './figures';
import { diagnosticsJson, surveyNotes } from './notes';
import { runJob, type Context, type Operation } from './operation';
import { COMMON, listOf, numberIn, oneOf, option, toggle, wholeNumberIn } from './options';
import type { ChangeResult, OptimizeInput, OptimizeResult } from './published';
import { areaJson, figuresJson } from './simulate';

const NOTICEABLE_MS = 300;
/** The share of a time limit that goes to the search among channels that do not overlap. */
const SECOND_SHARE = 0.15;

export interface Optimization {
  before: Simulation;
  after: Simulation;
  /** One for each of `after.bands`. */
  bands: Pick<BandOptimization, 'band' | 'criterion' | 'provenOptimal' | 'capacity'>[];
  /** The radios that get another channel, width or power, or are switched off. */
  retuned: RadioChange[];
  /** Absent where nothing better was found. */
  change?: Extract<PlanChange, { kind: 'retune' }>;
  /** Where channels of the result partly overlap at 2.4 GHz: the best plan in which none do. */
  nonOverlapping?: {
    after: Simulation;
    /** Its primary channels at 2.4 GHz, lowest first. */
    channels: number[];
    /** Turns the result, once that is written, into this plan. */
    change: Extract<PlanChange, { kind: 'retune' }>;
  };
  /** The channels that the plan had, of all bands. Absent where more than channels change. */
  channelsBefore?: ChannelChoice;
  /** Whether the search was cancelled, so that this is only the best so far. */
  interrupted: boolean;
  /** A few lines: what changed, what that gives, and what became of the requirements. */
  summary: string[];
  next?: NextStep;
  /** One for each of `retuned`. */
  radioLines: string[];
  /** All else that `summary` and `next` leave unsaid. */
  details: string[];
  /** Sentences on what the user would not expect of the result. */
  warnings: string[];
  /** Sentences on overlapping and DFS channels, and on what to do next. */
  advice: string[];
}

export const optimize: Operation<OptimizeInput & { details?: boolean }, Optimization, OptimizeResult> = {
  options: {
    criterion: option(
      oneOf(CRITERIA),
      'name',
      "minimise this alone (default: the plan's, or else the users' throughput decides)",
    ),
    search: {
      ...option(oneOf(['auto', 'paper']), 'name', "our search, or the paper's tabu search"),
      default: 'auto',
    },
    seed: COMMON.seed,
    seconds: option(
      numberIn(0.001, 86_400, 's'),
      'seconds',
      'search this long, setting up included (default: a fixed amount of work)',
    ),
    tune: option(
      { ...listOf(oneOf(TUNABLES)), wanted: 'a list of width, power or both', read: tunablesNamed },
      'list',
      'also choose width, power or width,power, for the fairest throughput',
    ),
    nonOverlapping: toggle('at 2.4 GHz, give only channels that do not overlap'),
    maxChanges: option(wholeNumberIn(0, 1_000_000), 'count', 'retune at most so many radios'),
    carrierSense: COMMON.carrierSense,
    uplink: COMMON.uplink,
  },
  check({ search, maxChanges, tune }, spelt) {
    if (search === 'paper' && (maxChanges !== undefined || tune?.length))
      throw new UsageError(`The paper's search takes neither ${spelt('maxChanges')} nor ${spelt('tune')}.`);
  },
  job: searchChannels,
  givesBestSoFar: true,
  run: optimizeChannels,
  async answer(result, session, { details }) {
    const change = await wholeChange(session, result.change ? [result.change] : []);
    const notes = surveyNotes(session, result.before.measured);
    return {
      notes,
      change,
      interrupted: result.interrupted,
      lines: optimizationText(result, details),
      json: {
        ...optimizationJson(result),
        diagnostics: diagnosticsJson(session, notes),
        ...changeJson(change),
      },
    };
  },
};

/** Channels are always chosen, so naming them does no harm. */
function tunablesNamed(list: string, earlier: readonly Tunable[] = []): string[] | undefined {
  const words = list
    .toLowerCase()
    .match(/[^\s,]+/g)
    ?.map((word) => word.replace(/s$/, ''));
  return words && [...earlier, ...words.filter((word) => word !== 'channel')];
}

function searchChannels(
  { plan, coverage, options }: { plan: Plan; coverage: Coverage; options: SearchOptions },
  control: Control,
): SearchOutcome {
  return search(plan, coverage, { ...options, control });
}

async function optimizeChannels(
  session: Session,
  input: OptimizeInput,
  context: Context,
): Promise<Optimization> {
  const options = { ...input, tune: input.tune && TUNABLES.filter((each) => input.tune?.includes(each)) };
  const needs = { uplink: options.uplink };
  const before = simulationOf(session, needs, context);
  const { plan, coverage } = session.analysis(needs, context);
  const searched = async (from: Plan, how: SearchOptions, held = from): Promise<Found> => {
    const result = await runJob(searchChannels, { plan: held, coverage, options: how }, context);
    const best = { ...retuned(from, result.changes), criterion: options.criterion ?? plan.criterion };
    return {
      ...result,
      best,
      after: {
        ...figuresOf(new Analysis(best, coverage)),
        survey: before.survey,
        measured: before.measured,
      },
    };
  };
  const { nonOverlapping, seconds } = options;
  const mayOverlap = !nonOverlapping && ourRadios(plan, LOW_BAND).length > 1;
  const found = await searched(plan, {
    ...options,
    seconds: seconds && seconds * (mayOverlap && hasOverlappingChoices(plan) ? 1 - SECOND_SHARE : 1),
  });
  const second =
    mayOverlap && !found.cancelled && overlaps(found)
      ? await searched(
          ...clearSearch(plan, found.best, { ...options, seconds: seconds && seconds * SECOND_SHARE }),
        )
      : undefined;
  const clear = second && !second.cancelled && !overlaps(second) ? second : undefined;
  const { bands, changes, best, after } = found;
  const cancelled = found.cancelled || !!second?.cancelled;
  const searchMs = found.searchMs + (second?.searchMs ?? 0);
  const warnings = [
    ...leftAlone(plan),
    ...ownAsNeighbour(session),
    ...shortOfTime(bands, searchMs, options.seconds),
    ...(found.isUnfinished && !cancelled
      ? ['Not every setting could be tried. Allow more seconds for a full search.']
      : []),
  ];
  const next = warnings.length > 0 ? { text: warnings[0] } : nextStepOf(found, plan, options, clear);
  const notes = [
    ...(clear ? [clearSummary(found, clear)] : []),
    ...reasonsOf(found),
    ...offRadar(plan, best),
    ...channelNotes(best, !!clear),
  ];

  const radios = changes.map(retuningOf);
  const isOfChannels = changes.every(
    ({ widthMhz, powerDbm, off }) => !widthMhz && powerDbm === undefined && !off,
  );
  return {
    before,
    after: { ...after, timing: { ...after.timing, searchMs } },
    bands: bands.map(({ band, criterion, provenOptimal, capacity }) => ({
      band,
      criterion,
      provenOptimal,
      capacity,
    })),
    retuned: changes,
    change: radios.length > 0 ? { kind: 'retune', radios } : undefined,
    nonOverlapping: clear && {
      after: clear.after,
      channels: channelsIn(clear.best, LOW_BAND),
      change: { kind: 'retune', radios: differences(best, clear.best) },
    },
    channelsBefore: isOfChannels ? channelsOf(plan) : undefined,
    interrupted: cancelled,
    summary: summaryOf(found, before, options),
    next,
    radioLines: changes.map(changeText),
    details: [
      ...bands.map(
        (band, at) =>
          `${formatBand(band.band)}: ${criterionFacts(band, before.bands[at], after.bands[at], options)}.`,
      ),
      ...warnings.slice(1),
      ...notes,
    ],
    warnings: [...warnings, ...brokenRequirements(before, after)],
    advice: [...notes, ...(next && warnings.length === 0 ? [next.text] : [])],
  };
}

function leftAlone(plan: Plan): string[] {
  const names = ourRadios(plan).flatMap(({ name, faultyChannel }) => (faultyChannel ? name : []));
  if (names.length === 0) return [];
  return [
    `The channel of ${firstAndMore(names)} has an error, and was left as it is. Fix that, and optimise again.`,
  ];
}

/** Our own radio, counted as a neighbour, would push the search off its own channel. */
function ownAsNeighbour(session: Session): string[] {
  if (heardRadios(session.plan).length === 0) return [];
  const { ssids = [], guess } = session.networks(UNCONTROLLED).find((radio) => radio.guess) ?? {};
  if (guess === undefined) return [];
  const heard = ssids.length > 0 ? `The network "${ssids[0]}"` : 'A network without a name';
  return [
    `${heard} seems to be "${guess}", but counted as a neighbour. If it is yours, mark it so, and optimise again.`,
  ];
}

/** Only where the channels were held to those that do not overlap. */
function brokenRequirements(before: Simulation, after: Simulation): string[] {
  const broken = after.requirements.filter(
    ({ passed }, index) => !passed && before.requirements[index].passed,
  );
  if (broken.length === 0) return [];
  const lines = [...new Set(broken.map(({ line }) => line + 1))];
  return [
    `The new channels fail ${counted(lines.length, 'requirement')} that the old ones met (line ${lines.join(', ')}). No channels without overlap were found that meet ${lines.length === 1 ? 'it' : 'them'}.`,
  ];
}

function shortOfTime(bands: BandOptimization[], searchMs: number, seconds = Infinity): string[] {
  const isSampled = bands.some(({ sampled = 1, provenOptimal }) => sampled < 1 && !provenOptimal);
  const overran = searchMs > 1000 * seconds + NOTICEABLE_MS;
  return [
    isSampled &&
      'For want of time, the search saw only a sample of the cells; the figures are of all. Allow more seconds for a full search.',
    overran &&
      `The search took ${(searchMs / 1000).toFixed(1)} s, since a plan of this size cannot be set up and judged in less.`,
  ].filter((sentence) => sentence !== false);
}

function optimizationJson(result: Optimization): Omit<OptimizeResult, keyof ChangeResult | 'diagnostics'> {
  const { before, after, bands, retuned, nonOverlapping, interrupted, summary, warnings, advice } = result;
  const figures = figuresJson(after);
  return {
    ...figures,
    bands: figures.bands.map((band, index) => ({
      ...band,
      provenOptimal: bands[index].provenOptimal,
      before: areaJson(before.bands[index]),
      capacity: bands[index].capacity,
    })),
    changes: retuned.map((each) => ({
      radio: each.radio,
      from: each.previous ?? null,
      to: each.channel ?? null,
      width: each.widthMhz && { from: each.previousWidthMhz, to: each.widthMhz },
      power: each.powerDbm === undefined ? undefined : { from: each.previousPowerDbm, to: each.powerDbm },
      off: each.off,
    })),
    nonOverlapping: nonOverlapping && figuresJson(nonOverlapping.after),
    interrupted,
    summary,
    warnings,
    advice,
  };
}

/** Of our own radios, in all bands. */
function channelsOf(plan: Plan): ChannelChoice {
  return radiosOf(plan).flatMap(({ radio: { name, channel }, accessPoint }) =>
    accessPoint.neighbour || channel === undefined ? [] : { radio: name, channel },
  );
}
