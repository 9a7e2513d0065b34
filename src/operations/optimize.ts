import { UNCONTROLLED, type Control } from '../base/control';
import { counted } from '../base/counted';
import { formatBand } from '../present/format';
import type { Plan } from '../plan/plan';
import { heardRadios, ourRadios } from '../plan/radios';
import { retuningOf, type BandOptimization, type SearchOptions } from '../search';
import { Analysis, retuned } from '../evaluation';
import { channelsOf } from './figures/plan-variants';
import { simulate, simulationOf } from './figures/simulate';
import type { Study } from '../runtime/study';
import type { OptimizeOptions } from './operations';
import type { Optimization, Simulation } from './results';
import { channelNotes, offRadar } from './views/channel-advice';
import {
  changeText,
  channelsIn,
  clearSummary,
  criterionFacts,
  nextStepOf,
  reasonsOf,
  summaryOf,
  type Found,
} from './views/optimization-wording';
import { clearSearch, differences, hasOverlappingChoices, LOW_BAND, overlaps } from './clear-channels';
import type { RunJob } from './jobs';

const NOTICEABLE_MS = 300;
/** Of a time limit, for the search among channels that do not overlap. */
const SECOND_SHARE = 0.15;

export async function optimizeChannels(
  study: Study,
  options: OptimizeOptions,
  control: Control,
  runJob: RunJob,
): Promise<Optimization> {
  const needs = { uplink: options.uplink };
  const before = simulate(study, needs, control);
  const { plan, coverage } = study.analysis(needs, control);
  const searched = async (from: Plan, how: SearchOptions, held = from): Promise<Found> => {
    const result = await runJob('search', { plan: held, coverage, options: how });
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
    ...ownAsNeighbour(study),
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
function ownAsNeighbour(study: Study): string[] {
  if (heardRadios(study.plan).length === 0) return [];
  const { ssids = [], guess } = study.networks(UNCONTROLLED).find((radio) => radio.guess) ?? {};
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
