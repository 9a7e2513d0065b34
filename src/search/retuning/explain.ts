import { ourRadios } from '../../plan/radios';
import type { Analysis, Explanation } from '../../service';
import { MOST_POLISHED } from './fair-channels';
import { Fairness, weighedBands } from './fairness';
import { Preference, WORTHWHILE } from './preference';
import { Workshop } from './workshop';

/** A radio's jammers and channels. The best of those is never one that Optimize would take back. */
export function explain(analysis: Analysis, radio: string): Explanation | undefined {
  const { plan } = analysis;
  const own = ourRadios(plan).find(({ name }) => name === radio);
  if (!own || !weighedBands(plan).includes(own.band)) return analysis.explain(radio);
  const workshop = new Workshop(analysis, {});
  const { written } = workshop;
  const preference = new Preference(workshop, new Fairness(plan, [own.band]));
  const set = workshop.setIn(written, own.band);
  const channels = workshop.channelsFor(own, set);
  // One radio of hundreds can gain the users only a little.
  const leastGain = WORTHWHILE.channel * Math.min(1, MOST_POLISHED.radios / ourRadios(plan, own.band).length);
  return analysis.explain(
    radio,
    (channel) =>
      channels.includes(channel) &&
      (own.channel === undefined ||
        preference.isBetter(written.with([{ radio, channel }]), written, leastGain)),
  );
}
