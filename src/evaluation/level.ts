import { LOAD_METRICS } from '../plan/defaults';
import type { Plan, Radio, Requirement } from '../plan/plan';
import { noiseDbmIn, ratesOf } from '../wifi';

/** The usual design level for voice and video, and its share of the area. Searches assume them where a plan states none. */
export const ORDINARY_DBM = -67;
export const ORDINARY_SHARE = 0.95;

/** Whether a requirement needs signal somewhere. Those on jamming and load do not: no network at all would meet them. */
export function setsLevel({ metric }: Requirement): boolean {
  return metric !== 'jammed' && !LOAD_METRICS.includes(metric);
}

/** What a requirement takes with no interference: Infinity if no level will do, and -Infinity if any will. */
export function levelFor(
  plan: Plan,
  { metric, threshold }: Requirement,
  { standard, widthMhz }: Radio,
): number {
  const noiseDbm = noiseDbmIn(widthMhz, plan.noiseDbm);
  switch (metric) {
    case 'signal':
    case 'second-signal':
      return threshold;
    case 'snr':
    case 'sinr':
      return noiseDbm + threshold;
    case 'rate': {
      const rates = ratesOf(standard, widthMhz, plan.receiver.streams);
      return (
        noiseDbm + (rates.find(({ mbps }) => Math.fround(mbps) >= Math.fround(threshold))?.sinrDb ?? Infinity)
      );
    }
    case 'jammed':
    case 'throughput':
    case 'airtime':
    case 'users':
      return -Infinity;
  }
}
