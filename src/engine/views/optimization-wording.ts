// A search's result in the words that the editor and the command share.
import { counted } from '../../base/counted';
import { formatBand, formatMbps, formatNumber, formatShare } from '../../maps/format';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import type { Optimization } from '../../search';
import type { BandResult, Simulation } from '../results';

/** With the plan that it leads to, and that plan's figures. */
export interface Found extends Optimization {
  best: Plan;
  after: Simulation;
}

/** Lowest first. */
export function channelsIn(plan: Plan, band: Band): number[] {
  return [...new Set(ourRadios(plan, band).flatMap(({ channel }) => channel ?? []))].sort((a, b) => a - b);
}

/** What was set beside the channels, and why the criterion was not followed. */
export function tuningAdvice({ best, bands, changes, heeded, assumedUsers }: Found): string[] {
  const settings = bands.flatMap(({ band, before, capacity }) => {
    const own = changes.filter(({ radio }) => before.radios.some(({ name }) => name === radio));
    if (!capacity || (own.length === 0 && changes.length > 0)) return [];
    const radios = ourRadios(best, band);
    const all = (values: number[]): string => {
      const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => formatNumber(value, 1));
      return least === most ? least : `${least} to ${most}`;
    };
    const off = own.filter((change) => change.off).length;
    const [was, is] = [capacity.beforeMbps, capacity.afterMbps].map(formatMbps);
    // A radio without a channel takes turns with nobody, so the figure before would flatter.
    const gets = before.unassigned.length > 0 || was === is ? is : `${is}, where it was ${was}`;
    return (
      `${formatBand(band)}: ${all(radios.map(({ widthMhz }) => widthMhz))} MHz at ${all(radios.map(({ powerDbm }) => powerDbm))} dBm` +
      `${off > 0 ? `, and ${counted(off, 'radio')} off` : ''}. With all users on this band at full load, each typically gets ${gets}.`
    );
  });
  const isWidened = ourRadios(best, '2.4GHz').some(({ name }) =>
    changes.some(({ radio, widthMhz }) => radio === name && widthMhz === 40),
  );
  const lines = heeded.map((line) => line + 1).join(', ');
  return [
    ...settings,
    isWidened && 'At 2.4 GHz, radios fall back from 40 to 20 MHz where they hear another network.',
    assumedUsers &&
      'The plan has no "users" line, so it was tuned for three users for each access point, who may stand anywhere.',
    heeded.length > 0 &&
      `The channels that lose least would fail line ${lines}, so these are the best found that do not.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** The plan without overlap at 2.4 GHz, beside the result. */
export function clearSummary(result: Found, clear: Found): string {
  const [mine, other] = [clear, result].map(({ after }) => after.bands[0]);
  const beside = (figure: (band: BandResult) => number): string =>
    `${formatShare(figure(mine))} against ${formatShare(figure(other))}`;
  const [gets, got] = [clear, result].map(
    ({ after, bands }) => bands[0].capacity?.afterMbps ?? after.bands[0].users?.typicalMbps,
  );
  const failing = clear.after.requirements.filter(
    ({ passed }, index) => !passed && result.after.requirements[index].passed,
  );
  const lines = [...new Set(failing.map(({ line }) => line + 1))];
  const figures = [
    `jammed ${beside(({ jammed }) => jammed)}`,
    `rate lost ${beside(({ throughputLoss }) => throughputLoss)}`,
    ...(gets && got ? [`for each user ${formatMbps(gets)} against ${formatMbps(got)}`] : []),
  ];
  return (
    `Channels partly overlap at 2.4 GHz, which not every receiver bears well. The best on ${channelsIn(clear.best, mine.band).join(', ')}: ` +
    `${figures.join(', ')}${lines.length > 0 ? `; it fails line ${lines.join(', ')}` : ''}.`
  );
}
