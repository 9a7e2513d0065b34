// Pairs the listed radios of an access point with those of the plan, and fits their channels to the rules.
import { groupBy, LIMITS } from '../../base';
import { channelProblem, either } from '../../language';
import type { Plan, Radio } from '../../plan/plan';
import { BANDS, BONDS, type Band, type WidthMhz } from '../../plan/radio-terms';
import { bssidsOf } from '../../plan/radios';
import { BAND_CHANNELS, blockOf, channelFault, hasChoiceOfBlocks, widthsOf } from '../../wifi';
import { folded } from '../csv/plan-names';
import type { Entry, ListedRadio, Notes } from './entry';

/** All that is listed of one radio, and the plan's radio if there is one. */
export interface Match extends ListedRadio {
  band: Band;
  present?: Radio;
}

/** One for each radio that the access point will have. `had` are those that it has in the plan. */
export function matchRadios(
  { line, radios }: Pick<Entry, 'line' | 'radios'>,
  had: Radio[],
  notes: Notes,
): Match[] {
  const matches: Match[] = [];
  const bandless: ListedRadio[] = [];
  // Those with a sure band come first, so that a guess can avoid it.
  const isGuess = (radio: ListedRadio): number => Number(bandsOf(radio).length > 1);
  for (const radio of radios.toSorted((a, b) => isGuess(a) - isGuess(b))) {
    const band = bandOf(radio, had, matches, notes);
    const same = matches.find((match) => match.band === band && isSame(match, radio));
    if (same) fill(same, radio);
    else if (!band) bandless.push(radio);
    else if (matches.length < LIMITS.modelRadios) matches.push({ ...radio, band });
    else notes.add(radio.line, TOO_MANY);
  }
  const unlisted = pair(matches, had);
  for (const { line, band, id, present } of matches)
    if (!present && !id && matches.some((other) => other.band === band && other.line < line))
      notes.add(
        line,
        `Another channel at ${band} made a further radio. If it is another access point, rename it.`,
      );

  for (const present of unlisted) matches.push({ line, band: present.band, addresses: [], present });
  if (matches.length === 0) matches.push({ line, band: '2.4GHz', addresses: [] });
  for (const radio of bandless) applyToAll(radio, matches, notes);
  dropSharedAddresses(matches, notes);
  return matches.sort((a, b) => BANDS.indexOf(a.band) - BANDS.indexOf(b.band));
}

const TOO_MANY = `More than ${LIMITS.modelRadios} radios have this name. Give each access point its own.`;
const OF_NO_RADIO =
  'The address is left out, as the access point has several radios and it is not of one alone. List the BSSIDs of each band.';

function bandsOf({ band, channel = 0 }: ListedRadio): Band[] {
  return band ? [band] : BANDS.filter((each) => BAND_CHANNELS[each].includes(channel));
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

/** Within a band: by name, else by address, else by channel, else in turn. Returns the radios that are left over. */
function pair(matches: Match[], had: Radio[]): Set<Radio> {
  const free = new Set(had);
  const tests: ((match: Match, radio: Radio) => boolean)[] = [
    ({ id }, { name }) => id === folded(name),
    ({ addresses }, radio) => bssidsOf(radio).some((address) => addresses.includes(address)),
    ({ channel, widthMhz }, radio) => !!channel && channel === radio.channel && widthMhz === radio.widthMhz,
    ({ channel }, radio) => !!channel && channel === radio.channel,
    () => true,
  ];
  for (const fits of tests) {
    for (const match of matches) {
      match.present ??= [...free].find((radio) => radio.band === match.band && fits(match, radio));
      if (match.present) free.delete(match.present);
    }
  }
  return free;
}

/** Values that name no radio hold for all, as on an `ap` line. */
function applyToAll(radio: ListedRadio, matches: Match[], notes: Notes): void {
  const { line, id, channel } = radio;
  const known = matches.flatMap((match) => [...match.addresses, ...bssidsOf(match.present ?? {})]);
  const addresses = radio.addresses.filter((address) => !known.includes(address));
  if (channel)
    notes.add(
      line,
      `No band has a channel ${channel}. Give the primary 20 MHz channel. That radio is left out.`,
    );
  else if (id && (matches.length > 1 || id.startsWith('radio')))
    notes.add(line, 'A radio with neither band nor channel is left out. Give it one of the two.');
  else for (const match of matches) fill(match, { ...radio, addresses });
}

function dropSharedAddresses(matches: Match[], notes: Notes): void {
  const all = matches.flatMap(({ addresses }) => [...new Set(addresses)]);
  const uses = groupBy(all, (address) => address);
  for (const match of matches) {
    const stated = new Set(match.addresses);
    match.addresses = [...stated].filter((address) => uses.get(address)?.length === 1);
    if (match.addresses.length < stated.size) notes.add(match.line, OF_NO_RADIO);
  }
}

/** The radio with the listed channel and width, or else with the one of them that it can have. */
export function tune(radio: Radio, match: Match, region: Plan['region'], notes: Notes): Radio {
  const { band, standard } = radio;
  const channel = match.channel ?? radio.channel;
  const widths = widthsOf(band, standard);
  const widthMhz = widths.find((each) => each === match.widthMhz) ?? radio.widthMhz;
  if (match.widthMhz && match.widthMhz !== widthMhz) {
    const problem = `${standard} at ${band} has no ${match.widthMhz} MHz channels.`;
    notes.add(match.line, `${problem} Use ${either(widths)}. The width is left out.`);
  }
  const fitted = (primary: number | undefined, width: WidthMhz): Radio | undefined => {
    const wanted = { ...radio, channel: primary, widthMhz: width };
    const hasChoice = hasChoiceOfBlocks(wanted);
    if (primary === undefined || (!hasChoice && width === radio.widthMhz && primary === radio.channel))
      return { ...wanted, bond: hasChoice ? radio.bond : undefined };
    const bonds = hasChoice ? [match.bond ?? radio.bond, radio.bond, ...BONDS] : [undefined];
    const legal = bonds
      .map((bond) => ({ ...wanted, bond }))
      .filter((each) => !channelFault(each, primary, region));
    // A bond is written only where the block would otherwise be another.
    const centreOf = (each: Radio): number | undefined => blockOf(each, primary, region)?.centreMhz;
    return (
      legal.find((each) => each.bond === radio.bond && centreOf(each) === centreOf(legal[0])) ?? legal.at(0)
    );
  };
  const tuned =
    fitted(channel, widthMhz) ?? fitted(channel, radio.widthMhz) ?? fitted(radio.channel, widthMhz) ?? radio;
  const lost = [tuned.channel !== channel && 'channel', tuned.widthMhz !== widthMhz && 'width'].filter(
    Boolean,
  );
  if (lost.length > 0 && channel !== undefined) {
    const problem = channelProblem({ band, standard, widthMhz }, channel, region);
    const lacksRegion =
      !region && channelFault({ band, standard, widthMhz: 20 }, channel) === 'not-in-region';
    const advice = lacksRegion ? ' Or give the plan a "region" line.' : '';
    const outcome = `The ${lost.join(' and the ')} ${lost.length > 1 ? 'are' : 'is'} left out.`;
    notes.add(match.line, `${problem}${advice} ${outcome}`);
  }
  return tuned;
}
