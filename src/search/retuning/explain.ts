import type { Analysis, Explanation } from '../../evaluation';
import { ourRadios } from '../../plan/radios';
import { MOST_POLISHED } from './fair-channels';
import { Fairness, weighedBands } from './fairness';
import { Preference, WORTHWHILE } from './preference';
import { TrialSearch } from './trial-search';

/** With more radios in a band, working out the throughput would delay each CodeLens by a second. */
const MOST_WEIGHED = 100;

/** A radio's jammers and channels. The best of those is one that Optimize would choose too. */
export function explain(analysis: Analysis, radio: string): Explanation | undefined {
  const { plan } = analysis;
  const own = ourRadios(plan).find(({ name }) => name === radio);
  if (!own || !weighedBands(plan).includes(own.band)) return analysis.explain(radio);
  const search = new TrialSearch(analysis, {});
  const { written } = search;
  const preference = new Preference(search, new Fairness(plan, [own.band]));
  const set = search.setIn(written, own.band);
  const channels = search.channelsFor(own, set);
  const { length } = ourRadios(plan, own.band);
  const leastGain = length > MOST_POLISHED.radios ? 0 : WORTHWHILE.channel;
  const gains = (channel: number): boolean =>
    preference.isBetter(written.with([{ radio, channel }]), written, leastGain);
  return analysis.explain(
    radio,
    (channel) =>
      channels.includes(channel) && (own.channel === undefined || length > MOST_WEIGHED || gains(channel)),
  );
}
