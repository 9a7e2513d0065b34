// The widths and powers that tuning may give.
import { peakGainDbi } from '../../plan/antennas';
import type { Retuning } from '../../plan/change';
import type { Plan, Radio } from '../../plan/plan';
import type { Band, WidthMhz } from '../../plan/radio-terms';
import { ourRadios, withWidth } from '../../plan/radios';
import { bondOn, channelChoices, powerLimit, widthsOf } from '../../wifi';

/** The powers to try, beside the highest that the plan states for the band. */
const POWERS_DBM = [5, 8, 11, 14, 17, 20];

/** The radios whose width and power may change. */
export function freeRadios(plan: Plan, band?: Band): Radio[] {
  return ourRadios(plan, band).filter(({ locked, faultyChannel }) => !locked && !faultyChannel);
}

/** Narrowest first. At 2.4 GHz a wider channel takes most of the band, and falls back beside any other network. */
export function widthsIn(plan: Plan, band: Band): WidthMhz[] {
  if (band === '2.4GHz') return [20];
  const widths = freeRadios(plan, band).flatMap(({ standard }) => widthsOf(band, standard));
  return [...new Set(widths)].sort((a, b) => a - b);
}

/** Lowest first. */
export function powersIn(plan: Plan, band: Band): number[] {
  const mostDbm = Math.max(...freeRadios(plan, band).map(({ powerDbm }) => powerDbm));
  return [...new Set([...POWERS_DBM, mostDbm])].sort((a, b) => a - b);
}

/**
 * The nearest that a radio can have to a width and a power, on a channel that it may use. Without `powerDbm` it keeps
 * its own, and so cannot have a width that takes it further over the limit.
 */
export function settingOf(plan: Plan, radio: Radio, widthMhz = radio.widthMhz, powerDbm?: number): Retuning {
  const widths = widthsOf(radio.band, radio.standard).filter((each) => each <= widthMhz);
  const keptDbm = powerDbm === undefined ? Math.min(radio.powerDbm, mostPowerDbm(plan, radio)) : undefined;
  for (const width of widths.reverse()) {
    const mostDbm = mostPowerDbm(plan, width === radio.widthMhz ? radio : withWidth(radio, width));
    if (keptDbm === undefined ? mostDbm === -Infinity : mostDbm < keptDbm) continue;
    return {
      radio: radio.name,
      widthMhz: width,
      powerDbm: powerDbm === undefined ? radio.powerDbm : Math.min(powerDbm, mostDbm),
    };
  }
  return { radio: radio.name };
}

/** On the most generous of its channels, to a tenth of a dB. -Infinity where it has none. */
function mostPowerDbm(plan: Plan, radio: Radio): number {
  const gainDbi = peakGainDbi(plan, radio.antenna);
  const limits = channelChoices(plan, radio).map(
    (channel) =>
      powerLimit({ ...radio, bond: bondOn(plan, radio, channel) }, channel, gainDbi, plan.region)?.mostDbm ??
      -Infinity,
  );
  return Math.floor(10 * Math.max(...limits) + 1e-6) / 10;
}
