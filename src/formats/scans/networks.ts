// From what a tool says to networks that can be trusted, with a warning for each loss and guess.
import { parseMacAddress } from '../../base';
import type { HeardChannel } from '../../plan/measurements';
import { BANDS, WIDTHS_MHZ } from '../../plan/radio-terms';
import { BAND_CHANNELS, blockOf, channelAt, hasChoiceOfBlocks } from '../../wifi';
import type { Warning } from '../text/warning';
import type { Entry, HeardNetwork, Scan } from './scan';

const WEAKEST_DBM = -120;
/** 6 GHz needs 802.11ax, and WPA3 or OWE. */
const NOT_AT_6GHZ = /WPA[12]?\b|WEP|802\.11(?:[abgn]|ac)\b/;
const FIT_FOR_6GHZ = /WPA3|OWE/;

export function networksOf(entries: Entry[]): Omit<Scan, 'tool'> {
  const found = new Map<string, HeardNetwork>();
  const warnings: Warning[] = [];
  const hears6Ghz = entries.some((entry) => tuningOf(entry)?.band === '6GHz');
  for (const entry of entries) {
    const warn = (text: string): void =>
      void warnings.push({ line: entry.line, message: `${subjectOf(entry)} ${text}.` });
    const network = networkOf(entry);
    if (typeof network === 'string') {
      warn(`${network}, and is left out`);
      continue;
    }
    const key = network.bssid ?? JSON.stringify(network);
    const earlier = found.get(key);
    found.set(key, network);
    if (earlier) {
      if (!network.bssid) warn('is just like an earlier one, and counts once');
      else if (JSON.stringify(earlier) !== JSON.stringify(network)) warn('comes again; these values count');
      continue;
    }
    const { band, channel } = network;
    if (entry.doubt) warn(entry.doubt);
    if (entry.address && !network.bssid) warn('has no valid address, and is read without one');
    if (entry.widthMhz && !network.widthMhz) {
      warn(`cannot be ${entry.widthMhz} MHz wide on channel ${channel}, and is read without a width`);
    }
    if (band !== '6GHz' && mayBeAt6Ghz(entry, hears6Ghz)) {
      warn(`has no band, and was put at ${band}, though 6GHz has a channel ${channel} too`);
    }
  }
  return { networks: [...found.values()], warnings };
}

function subjectOf({ address = '', ssid }: Entry): string {
  const name = parseMacAddress(address) ?? (ssid && JSON.stringify(ssid.slice(0, 32)));
  return name ? `The network ${name}` : 'A network';
}

/** The network, or why there is none. */
function networkOf(entry: Entry): HeardNetwork | string {
  const { ssid, levelDbm, percent, frequencyMhz, channel, fault } = entry;
  if (fault) return fault;
  if (levelDbm === undefined) return 'has no signal level';
  if (percent !== undefined && percent > 100) return `has an impossible level, ${percent}%`;
  if (levelDbm >= 0 || levelDbm < WEAKEST_DBM) return `has an impossible level, ${levelDbm} dBm`;
  const tuning = tuningOf(entry);
  if (!tuning) {
    if (frequencyMhz !== undefined) return `is at ${frequencyMhz} MHz, which is no known channel`;
    if (channel === undefined) return 'has no channel';
    return `is on channel ${channel}, which ${entry.band ?? 'Wi-Fi'} does not have`;
  }
  const bssid = parseMacAddress(entry.address ?? '');
  return {
    ...(bssid && { bssid }),
    ssid,
    ...withWidth(tuning, entry),
    levelDbm,
    ...(percent !== undefined && { percent }),
  };
}

function tuningOf({ frequencyMhz, band, channel = 0 }: Entry): HeardChannel | undefined {
  if (frequencyMhz !== undefined) return channelAt(frequencyMhz);
  const lowest = (band ? [band] : BANDS).find((one) => BAND_CHANNELS[one].includes(channel));
  return lowest && { band: lowest, channel };
}

function withWidth(tuning: HeardChannel, entry: Entry): HeardChannel {
  const widthMhz = WIDTHS_MHZ.find((width) => width === entry.widthMhz);
  if (!widthMhz) return tuning;
  const radio = { band: tuning.band, widthMhz };
  const bond = hasChoiceOfBlocks(radio) ? entry.bond : undefined;
  return blockOf({ ...radio, bond }, tuning.channel)
    ? { ...tuning, widthMhz, ...(bond && { bond }) }
    : tuning;
}

function mayBeAt6Ghz({ band, frequencyMhz, channel = 0, traits = '' }: Entry, hears6Ghz: boolean): boolean {
  if (band || frequencyMhz || !BAND_CHANNELS['6GHz'].includes(channel)) return false;
  return !NOT_AT_6GHZ.test(traits) && (hears6Ghz || FIT_FOR_6GHZ.test(traits));
}
