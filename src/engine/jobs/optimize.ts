import { UNCONTROLLED, type Control } from '../../base/control';
import { counted } from '../../base/counted';
import type { Plan } from '../../plan/plan';
import { heardRadios, ourRadios } from '../../plan/radios';
import { retuningOf, type BandOptimization, type SearchOptions } from '../../search';
import { Analysis, retuned } from '../../service';
import { channelsOf } from '../figures/plan-variants';
import { simulate, simulationOf } from '../figures/simulate';
import type { Study } from '../figures/study';
import type { OptimizeOptions } from '../operations';
import type { Optimization, Simulation } from '../results';
import { channelAdvice, mayAvoidDfs, offRadar } from '../views/channel-advice';
import { channelsIn, clearSummary, tuningAdvice, type Found } from '../views/optimization-wording';
import {
  clearSearch,
  differences,
  hasOverlappingChoices,
  isAsFair,
  LOW_BAND,
  overlaps,
} from './clear-channels';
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
  const { nonOverlapping, seconds, ...rest } = options;
  const mayOverlap = !nonOverlapping && ourRadios(plan, LOW_BAND).length > 1;
  const first = await searched(plan, {
    ...rest,
    seconds: seconds && seconds * (mayOverlap && hasOverlappingChoices(plan) ? 1 - SECOND_SHARE : 1),
    nonOverlapping: nonOverlapping ? [LOW_BAND] : undefined,
  });
  const second =
    mayOverlap && !first.cancelled && overlaps(first)
      ? await searched(
          ...clearSearch(plan, first.best, { ...rest, seconds: seconds && seconds * SECOND_SHARE }),
        )
      : undefined;
  const other = second && !second.cancelled && !overlaps(second) ? second : undefined;
  const [found, clear] = other && isAsFair(other, first) ? [other] : [first, other];
  const { bands, changes, best, after } = found;
  const cancelled = first.cancelled || !!second?.cancelled;
  const searchMs = first.searchMs + (second?.searchMs ?? 0);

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
      summary: clearSummary(found, clear),
      change: { kind: 'retune', radios: differences(best, clear.best) },
    },
    channelsBefore: isOfChannels ? channelsOf(plan) : undefined,
    interrupted: cancelled,
    warnings: [
      ...leftAlone(plan),
      ...ownAsNeighbour(study),
      ...brokenRequirements(before, after),
      ...shortOfTime(bands, searchMs, options.seconds),
      ...(found.isUnfinished && !cancelled
        ? ['Not every setting could be tried. Allow more seconds for a full search.']
        : []),
    ],
    advice: [
      ...tuningAdvice(found),
      ...offRadar(plan, best),
      ...channelAdvice(best, after.bands, { hasClearPlan: !!clear, isTuned: !!options.tune?.length }),
    ],
    mayAvoidDfs: mayAvoidDfs(best),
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

/** A radio would flee from itself. */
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
