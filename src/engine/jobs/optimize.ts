import type { Control } from '../../base/control';
import { counted } from '../../base/counted';
import type { Plan } from '../../plan/plan';
import { ourRadios } from '../../plan/radios';
import type { BandOptimization } from '../../search';
import { Analysis, withChannels } from '../../service';
import { channelsOf } from '../figures/plan-variants';
import { simulate, simulationOf } from '../figures/simulate';
import type { Study } from '../figures/study';
import type { OptimizeOptions } from '../operations';
import type { Optimization, Simulation } from '../results';
import { channelAdvice, mayAvoidDfs, offRadar } from '../views/channel-advice';
import type { RunJob } from './jobs';

const NOTICEABLE_MS = 300;

export async function optimizeChannels(
  study: Study,
  options: OptimizeOptions,
  control: Control,
  runJob: RunJob,
): Promise<Optimization> {
  const needs = { uplink: options.uplink };
  const before = simulate(study, needs, control);
  const { plan, coverage } = study.analysis(needs, control);
  const { bands, changes, cancelled, searchMs } = await runJob('search', { plan, coverage, options });

  const channels = changes.map(({ radio, channel }) => ({ radio, channel }));
  const best = { ...withChannels(plan, channels), criterion: options.criterion ?? plan.criterion };
  const after = simulationOf(new Analysis(best, coverage));
  return {
    before,
    after: { ...after, survey: before.survey, timing: { ...after.timing, searchMs } },
    bands: bands.map(({ band, criterion, provenOptimal }) => ({ band, criterion, provenOptimal })),
    retuned: changes,
    change: channels.length > 0 ? { kind: 'setChannels', channels } : undefined,
    channelsBefore: channelsOf(plan),
    interrupted: cancelled,
    warnings: [
      ...leftAlone(plan),
      ...brokenRequirements(before, after),
      ...shortOfTime(bands, searchMs, options.seconds),
    ],
    advice: [...offRadar(plan, best), ...channelAdvice(best, after.bands)],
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

/** The search does not know the requirements. */
function brokenRequirements(before: Simulation, after: Simulation): string[] {
  const broken = after.requirements.filter(
    ({ passed }, index) => !passed && before.requirements[index].passed,
  );
  if (broken.length === 0) return [];
  const lines = [...new Set(broken.map(({ line }) => line + 1))];
  return [
    `The new channels fail ${counted(lines.length, 'requirement')} that the old ones met (line ${lines.join(', ')}). Another criterion may suit better.`,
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
