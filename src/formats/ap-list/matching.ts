import { LIMITS } from '../../base/limits';
import type { Radio } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { bssidsOf } from '../../plan/radios';
import { BAND_CHANNELS, blockCentredOn } from '../../wifi';
import type { Entry } from './entries';
import type { Notes } from './notes';
import type { ListedRadio } from './radio-rows';

/** All that the rows say of one radio, and the plan's radio if there is one. */
export interface Match extends ListedRadio {
  band: Band;
  present?: Radio;
}

/** One for each radio that the access point will have. */
export function matchRadios({ present, radios: listed, place }: Entry, notes: Notes): Match[] {
  const had = present?.radios ?? [];
  const matches: Match[] = [];
  const general: ListedRadio[] = [];
  // What is sure comes first, so that a guess can avoid it.
  for (const radio of listed.toSorted(
    (a, b) => Number(bandsOf(a).length > 1) - Number(bandsOf(b).length > 1),
  )) {
    const band = bandOf(radio, had, matches, notes);
    const same = matches.find((match) => match.band === band && isSame(match, radio));
    if (same) fill(same, radio);
    else if (!band) general.push(radio);
    else if (matches.length < LIMITS.modelRadios) matches.push({ ...radio, band });
    else
      notes.add(
        radio.line,
        `More than ${LIMITS.modelRadios} radios have this name. Give each access point its own.`,
      );
  }
  pair(matches, had);
  for (const { line, band, id, present: paired } of matches)
    if (!paired && !id && matches.some((other) => other.band === band && other.line < line))
      notes.add(
        line,
        `Another channel at ${band} made a further radio. If it is another access point, rename it.`,
      );

  const unlisted = had.filter((radio) => matches.every((match) => match.present !== radio));
  const { line } = place;
  for (const radio of unlisted) matches.push({ line, band: radio.band, addresses: [], present: radio });
  if (matches.length === 0) matches.push({ line, band: '2.4GHz', addresses: [] });
  for (const radio of general) share(radio, matches, notes);
  dropSharedAddresses(matches, notes);
  return matches.sort((a, b) => BANDS.indexOf(a.band) - BANDS.indexOf(b.band));
}

function bandsOf({ band, channel, widthMhz = 20 }: ListedRadio): Band[] {
  if (band || channel === undefined) return band ? [band] : [];
  return BANDS.filter(
    (each) => BAND_CHANNELS[each].includes(channel) || blockCentredOn(each, channel, widthMhz),
  );
}

/** The numbers of 6 GHz overlap those of the other bands, which are likelier. */
function bandOf(radio: ListedRadio, had: Radio[], matches: Match[], notes: Notes): Band | undefined {
  const { channel, line } = radio;
  const bands = bandsOf(radio);
  if (bands.length < 2) return bands.at(0);
  const tuned = [...matches, ...had].find((each) => each.channel === channel && bands.includes(each.band));
  if (tuned) return tuned.band;
  const free = bands.filter((band) => matches.every((match) => match.band !== band || isSame(match, radio)));
  const band = free.find((each) => had.some((one) => one.band === each)) ?? free.at(0) ?? bands[0];
  notes.add(
    line,
    `The band was guessed to be ${band}, as the channel is in several. Add a column "band" to be sure.`,
  );
  return band;
}

function isSame(a: ListedRadio, b: ListedRadio): boolean {
  if (a.id && b.id) return a.id === b.id;
  return a.channel === undefined || b.channel === undefined || a.channel === b.channel;
}

/** The first row to state a value counts. */
function fill(match: Match, radio: ListedRadio): void {
  if (match.addresses.length === 0) match.byMac = radio.byMac;
  match.addresses = [...new Set([...match.addresses, ...radio.addresses])];
  match.channel ??= radio.channel;
  match.widthMhz ??= radio.widthMhz;
  match.bond ??= radio.bond;
  match.powerDbm ??= radio.powerDbm;
  match.off ??= radio.off;
}

/** Within a band: by name, else by address, else by channel, else in turn. */
function pair(matches: Match[], had: Radio[]): void {
  const free = new Set(had);
  const tests: ((match: Match, radio: Radio) => boolean)[] = [
    ({ id }, { name }) => id === name,
    ({ addresses }, radio) => bssidsOf(radio).some((address) => addresses.includes(address)),
    (match, radio) => isOnChannel(match, radio) && match.widthMhz === radio.widthMhz,
    isOnChannel,
    () => true,
  ];
  for (const fits of tests) {
    for (const match of matches) {
      match.present ??= [...free].find((radio) => radio.band === match.band && fits(match, radio));
      if (match.present) free.delete(match.present);
    }
  }
}

function isOnChannel({ band, channel = 0, widthMhz = 20 }: Match, radio: Radio): boolean {
  const channels = blockCentredOn(band, channel, widthMhz)?.channels ?? [channel];
  return channels.some((each) => each === radio.channel);
}

/** Values that name no radio hold for all, as on an `ap` line. An address can be of only one. */
function share(radio: ListedRadio, matches: Match[], notes: Notes): void {
  const { line, id, channel, addresses, widthMhz, powerDbm } = radio;
  if (channel !== undefined)
    return notes.add(line, `No band has a channel ${channel}. Check the number. That radio is left out.`);
  if (matches.length === 1 && !id?.startsWith('radio')) return fill(matches[0], radio);
  if (id) {
    if (addresses.length > 0 || (widthMhz ?? powerDbm) !== undefined)
      notes.add(line, 'A radio with neither band nor channel is left out. Give it one of the two.');
    return;
  }
  for (const match of matches) fill(match, { ...radio, addresses: [] });
  const known = matches.flatMap((match) => [...match.addresses, ...bssidsOf(match.present ?? {})]);
  if (addresses.some((address) => !known.includes(address))) notes.add(line, OF_NO_RADIO);
}

const OF_NO_RADIO =
  'The address is left out, as the access point has several radios and it is not of one alone. List the BSSIDs of each band.';

function dropSharedAddresses(matches: Match[], notes: Notes): void {
  const owners = new Map<string, number>();
  for (const address of matches.flatMap(({ addresses }) => [...new Set(addresses)]))
    owners.set(address, (owners.get(address) ?? 0) + 1);
  for (const match of matches) {
    const all = new Set(match.addresses);
    match.addresses = [...all].filter((address) => owners.get(address) === 1);
    if (match.addresses.length < all.size) notes.add(match.line, OF_NO_RADIO);
  }
}
