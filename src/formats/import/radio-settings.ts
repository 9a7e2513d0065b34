import { parseMacAddress, rounded } from '../../base';
import { peakGainDbi } from '../../plan/antennas';
import type { Radio } from '../../plan/plan';
import type { Band, Region } from '../../plan/radio-terms';
import { bssidsOf, installedRadios, ourRadios, setBssids } from '../../plan/radios';
import {
  BAND_CHANNELS,
  BAND_STANDARDS,
  blockCentredOn,
  blockOf,
  bondFor,
  centreChannel,
  channelFault,
  exceeds,
  hasChoiceOfBlocks,
  MAIN_REGIONS,
  powerLimit,
  REGION_NAMES,
  standardIn,
  widthsOf,
} from '../../wifi';
import { clamped, type ImportDraft } from './import-draft';

/** Tried after the main regions: these allow channels that none of those has together, such as 13 and 149. */
const WIDER_REGIONS = ['GB', 'AU', 'CA'];

/** For a file that names no band. The numbers of 6 GHz overlap the others, which are likelier. */
export function bandOfChannel(channel: number | undefined): Band | undefined {
  if (channel === undefined) return undefined;
  return (Object.keys(BAND_CHANNELS) as Band[]).find((band) => BAND_CHANNELS[band].includes(channel));
}

/** Brings the radios within what a plan may say, and tells what that changed. */
export function settleRadios(draft: ImportDraft): void {
  const { plan } = draft;
  const asked = draft.options.region;
  const bssids = new Set<string>();
  for (const { radio } of installedRadios(plan)) {
    settleKind(radio, draft);
    settleLevels(radio, draft);
    settleCentre(radio, draft);
    const addresses = bssidsOf(radio).map(parseMacAddress);
    const own = addresses.flatMap((each) => (each && !bssids.has(each) && bssids.add(each) ? each : []));
    setBssids(radio, own);
    draft.leftOut.add('malformed or repeated address(es)', addresses.length - own.length);
  }
  if (asked && plan.region && asked !== plan.region)
    draft.warn(`The file is for ${REGION_NAMES.get(plan.region)}, and the plan follows ${asked} as asked.`);
  plan.region = asked ?? plan.region ?? neededRegion(draft);
  for (const { radio, accessPoint } of installedRadios(plan)) {
    settleChannel(radio, accessPoint.neighbour, draft);
    settleBond(radio, plan.region);
  }
}

function settleKind(radio: Radio, draft: ImportDraft): void {
  const { band, widthMhz } = radio;
  const standards = BAND_STANDARDS[band];
  const from = standards.indexOf(standardIn(band, radio.standard));
  const standard = standards.slice(from).find((one) => widthsOf(band, one).includes(widthMhz));
  radio.standard = standard ?? standards[from];
  if (standard) return;
  radio.widthMhz = 20;
  draft.doubts.add('radio(s) had a width that the band does not allow, and got 20 MHz.');
}

function settleLevels(radio: Radio, draft: ImportDraft): void {
  const settled = (value: number, least: number, most: number, noun: string): number => {
    if (value < least || value > most)
      draft.doubts.add(`radio(s) had a ${noun} outside ${least} to ${most}, and got the nearest within.`);
    return rounded(clamped(value, least, most), 2);
  };
  const { antenna } = radio;
  radio.powerDbm = settled(radio.powerDbm, -50, 60, 'power');
  antenna.tiltDeg = settled(antenna.tiltDeg, -90, 90, 'tilt');
  if (antenna.gainDbi !== undefined) antenna.gainDbi = settled(antenna.gainDbi, -30, 50, 'gain');
}

/** Some tools give the middle of a block where the format asks for its primary channel. */
function settleCentre(radio: Radio, draft: ImportDraft): void {
  const block =
    radio.channel === undefined ? undefined : blockCentredOn(radio.band, radio.channel, radio.widthMhz);
  if (!block) return;
  [radio.channel] = block.channels;
  radio.bond = 'up';
  draft.doubts.add(
    "radio(s) gave only the centre of a bonded block, and got the block's lowest channel as primary.",
  );
}

/** None where every channel is legal everywhere; else the one that fits the channels best, and then the powers. */
function neededRegion(draft: ImportDraft): Region | undefined {
  const { plan } = draft;
  const radios = ourRadios(plan);
  const illegal = (region?: Region): number =>
    radios.filter((radio) => radio.channel !== undefined && channelFault(radio, radio.channel, region))
      .length;
  const tooStrong = (region: Region): number =>
    radios.filter((radio) =>
      exceeds(radio.powerDbm, powerLimit(radio, radio.channel, peakGainDbi(plan, radio.antenna), region)),
    ).length;
  const [main] = MAIN_REGIONS.toSorted((a, b) => illegal(a) - illegal(b) || tooStrong(a) - tooStrong(b));
  const best = (illegal(main) > 0 && WIDER_REGIONS.find((region) => illegal(region) === 0)) || main;
  if (illegal(best) === illegal()) return undefined;
  draft.warn(
    `The file names no region; ${best} was chosen because it fits the channels. Change the "region" line if that is wrong.`,
  );
  return best;
}

/** Narrows or drops a channel that is not legal. A neighbour keeps its channel even so. */
function settleChannel(radio: Radio, neighbour: boolean, draft: ImportDraft): void {
  const { channel, band, standard } = radio;
  radio.locked &&= channel !== undefined;
  if (channel === undefined) return;
  const widthMhz = widthsOf(band, standard).findLast((width) => {
    const narrowed = { ...radio, widthMhz: width };
    const fits = neighbour ? blockOf(narrowed, channel) : !channelFault(narrowed, channel, draft.plan.region);
    return width <= radio.widthMhz && fits;
  });
  if (widthMhz === radio.widthMhz) return;
  if (widthMhz) {
    draft.warn(
      `Channel ${channel} of "${radio.name}" cannot be ${radio.widthMhz} MHz wide here, and is now ${widthMhz} MHz.`,
    );
    radio.widthMhz = widthMhz;
    return;
  }
  draft.warn(
    `Channel ${channel} of "${radio.name}" is not legal at ${band} in the plan's region, so the radio has none yet.`,
  );
  delete radio.channel;
  radio.locked = false;
}

/** The plan states a bond only where the block would otherwise be another. */
function settleBond(radio: Radio, region?: Region): void {
  const { channel } = radio;
  const block = channel === undefined ? undefined : blockOf(radio, channel, region);
  const isUsual = channel !== undefined && block && !bondFor(radio, channel, centreChannel(block), region);
  if (isUsual || !radio.bond || !hasChoiceOfBlocks(radio)) delete radio.bond;
}
