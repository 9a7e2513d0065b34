import { UNCONTROLLED, type Control } from '../base/control';
import { counted } from '../base/counted';
import { UsageError } from '../base/input-error';
import { Analysis, retuned } from '../evaluation';
import type { Coverage } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import { CRITERIA, TUNABLES, type Tunable } from '../plan/radio-terms';
import { heardRadios, ourRadios } from '../plan/radios';
import { formatBand } from '../present/format';
import { channelNotes, offRadar } from '../present/wording/channels';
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
  type Optimization as SearchResult,
  type SearchOptions,
} from '../search';
import { changeJson, wholeChange } from './change';
import { clearSearch, differences, hasOverlappingChoices, LOW_BAND, overlaps } from './clear-channels';
import { channelsOf } from './figures/plan-variants';
import { simulate, simulationOf } from './figures/simulate';
import type { OptimizeInput } from './json/inputs';
import type { OptimizeResult } from './json/outputs';
import { optimizationJson } from './json/searches';
import { diagnosticsJson, surveyNotes } from './notes';
import { runJob, type Context, type Operation } from './operation';
import { COMMON, listOf, numberIn, oneOf, option, toggle, wholeNumberIn } from './options';
import type { Optimization, Simulation } from './results';

const NOTICEABLE_MS = 300;
/** Of a time limit, for the search among channels that do not overlap. */
const SECOND_SHARE = 0.15;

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
      { ...listOf(oneOf(TUNABLES)), read: tunablesNamed },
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
): SearchResult {
  return search(plan, coverage, { ...options, control });
}

async function optimizeChannels(
  session: Session,
  input: OptimizeInput,
  context: Context,
): Promise<Optimization> {
  const options = { ...input, tune: input.tune && TUNABLES.filter((each) => input.tune?.includes(each)) };
  const needs = { uplink: options.uplink };
  const before = simulate(session, needs, context);
  const { plan, coverage } = session.analysis(needs, context);
  const searched = async (from: Plan, how: SearchOptions, held = from): Promise<Found> => {
    const result = await runJob(searchChannels, { plan: held, coverage, options: how }, context);
    const best = { ...retuned(from, result.changes), criterion: options.criterion ?? plan.criterion };
    return {
      ...result,
      best,
      after: {
        ...simulationOf(new Analysis(best, coverage)),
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
  const names = ourRadios(plan).flatMap(({ name, faultyChannel }) => (faultyChannel ? `"${name}"` : []));
  if (names.length === 0) return [];
  const others = names.length > 1 ? ` and ${names.length - 1} more` : '';
  return [
    `The channel of ${names[0]}${others} has an error, and was left as it is. Fix that, and optimise again.`,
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
