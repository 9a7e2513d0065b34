import type { Plan, Radio, Requirement } from '../../plan/plan';
import { noiseDbmIn, ratesOf } from '../../wifi';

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
      const rates = ratesOf(standard, widthMhz, plan.receiver?.streams);
      return (
        noiseDbm + (rates.find(({ mbps }) => Math.fround(mbps) >= Math.fround(threshold))?.sinrDb ?? Infinity)
      );
    }
    case 'jammed':
    case 'throughput':
    case 'airtime':
      return -Infinity;
  }
}
