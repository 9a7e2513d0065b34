// Where the best channels partly overlap at 2.4 GHz, a second search finds the best ones that do not.
import { allowedChannels } from '../evaluation/allowed-channels';
import { withOurRadios } from '../evaluation/with-channels';
import type { Retuning } from '../plan/change';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { installedRadios, ourRadios, type PlacedRadio } from '../plan/radios';
import { overlappingChannels } from '../present/wording/channels';
import type { Found } from '../present/wording/optimization';
import type { SearchOptions } from '../search';

export const LOW_BAND: Band = '2.4GHz';
/** The second search has fewer channels, and so gets less effort. Up to this many radios it gets all, to prove its result. */
const MOST_RADIOS_IN_FULL = 24;
const LARGE_EFFORT = 0.25;

export function hasOverlappingChoices(plan: Plan): boolean {
  const [radio] = ourRadios(plan, LOW_BAND);
  return allowedChannels(plan, radio, 'usual').length < allowedChannels(plan, radio).length;
}

export function overlaps({ best }: Found): boolean {
  return overlappingChannels(best).length > 0;
}

/** Where the bands do not depend on each other, the others keep what they were given, and are not searched again. */
export function clearSearch(
  written: Plan,
  best: Plan,
  options: SearchOptions,
): [from: Plan, how: SearchOptions, held?: Plan] {
  const how = { ...options, search: 'auto' as const, nonOverlapping: true };
  if (options.maxChanges !== undefined || options.tune?.length) return [written, how];
  const asWritten = new Map(ourRadios(written, LOW_BAND).map((radio) => [radio.name, radio]));
  const plan = withOurRadios(best, (radio) => asWritten.get(radio.name) ?? radio);
  const held = withOurRadios(plan, (radio) => (radio.band === LOW_BAND ? radio : { ...radio, locked: true }));
  return [plan, { ...how, effort: asWritten.size > MOST_RADIOS_IN_FULL ? LARGE_EFFORT : 1 }, held];
}

/** What turns the radios of one plan into those of another. */
export function differences(from: Plan, to: Plan): Retuning[] {
  const settingOf = ({ radio: { name, channel, widthMhz, powerDbm, off } }: PlacedRadio): Retuning => ({
    radio: name,
    ...(off ? {} : { channel, widthMhz, powerDbm }),
    off: !!off,
  });
  const present = installedRadios(from).map((placed) => JSON.stringify(settingOf(placed)));
  return installedRadios(to)
    .map(settingOf)
    .filter((setting, index) => JSON.stringify(setting) !== present[index]);
}
