import { RADAR_RISKS } from '../../wifi';
import { optionSharer, type ChannelProblem } from './problem';

/** Under a limit on changes, a retuning that gains nothing is not worth having, so radar is not weighed. */
export function riskOf(
  { risks, options, maxChanges }: ChannelProblem,
  radio: number,
  tuning: number,
): number {
  return maxChanges < Infinity
    ? RADAR_RISKS.none
    : (risks[radio][options[radio].indexOf(tuning)] ?? RADAR_RISKS.none);
}

/** How many of the free radios are on weather-radar channels, and how many need radar detection at all. */
export function exposureOf(problem: ChannelProblem, tuning: Int32Array): number[] {
  const risks = problem.free.map((radio) => riskOf(problem, radio, tuning[radio]));
  return [RADAR_RISKS.weather, RADAR_RISKS.dfs].map((least) => risks.filter((risk) => risk >= least).length);
}

/** Without the channels above a risk, for each radio that has others. The tunings keep their numbers. */
export function withinRisk(problem: ChannelProblem, mostRisk: number): ChannelProblem {
  const kept = <Value>(all: ArrayLike<Value>, radio: number): Value[] => {
    const limit = Math.max(mostRisk, Math.min(...problem.risks[radio]));
    return Array.from(all).filter((_, option) => problem.risks[radio][option] <= limit);
  };
  const share = optionSharer();
  const options = problem.options.map((all, radio) => share(Int32Array.from(kept(all, radio))));
  return {
    ...problem,
    options,
    channels: problem.channels.map(kept),
    risks: problem.risks.map(kept),
    free: problem.free.filter((radio) => options[radio].length > 1),
    writtenIsAllowed:
      problem.writtenIsAllowed && options.every((own, radio) => own.includes(problem.written[radio])),
  };
}
