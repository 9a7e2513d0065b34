import { rounded } from '../base';
import type { Standard, WidthMhz } from '../plan/radio-terms';

export interface Rate {
  /** With a guard interval of 0.8 µs. */
  mbps: number;
  /** The least SINR that carries it. */
  sinrDb: number;
}

const DSSS_RATES = table([1, 2, 5.5, 11], [4, 6, 10, 12]);
const OFDM_RATES = table([6, 9, 12, 18, 24, 36, 48, 54], [4, 5, 7, 9, 12, 16, 20, 21]);

/** By MCS: data bits per subcarrier and symbol, and the standard's sensitivity above a noise of -86 dBm. */
const MCS_BITS = [1 / 2, 1, 3 / 2, 2, 3, 4, 9 / 2, 5, 6, 20 / 3, 15 / 2, 25 / 3, 9, 10];
const MCS_SINR_DB = [4, 7, 9, 12, 16, 20, 21, 22, 27, 29, 32, 34, 37, 40];

interface Numerology {
  symbolMicroseconds: number;
  /** At 20, 40, 80 MHz and so on. */
  dataSubcarriers: number[];
}

const HT: Numerology = { symbolMicroseconds: 4, dataSubcarriers: [52, 108, 234, 468] };
const HE: Numerology = { symbolMicroseconds: 13.6, dataSubcarriers: [234, 468, 980, 1960, 3920] };

const MOST_STREAMS: Partial<Record<Standard, number>> = {
  '802.11n': 4,
  '802.11ac': 8,
  '802.11ax': 8,
  '802.11be': 8,
};

/** Slowest first, to a receiver with so many spatial streams, as far as the standard has them. */
export function ratesOf(standard: Standard, widthMhz: WidthMhz, streams = 1): readonly Rate[] {
  const used = Math.min(streams, MOST_STREAMS[standard] ?? 1);
  const rates = ratesOfOneStream(standard, widthMhz);
  return used > 1 ? rates.map((rate) => ({ ...rate, mbps: rounded(used * rate.mbps, 1) })) : rates;
}

function ratesOfOneStream(standard: Standard, widthMhz: WidthMhz): readonly Rate[] {
  switch (standard) {
    case '802.11b':
      return DSSS_RATES;
    case '802.11a':
    case '802.11g':
      return OFDM_RATES;
    case '802.11n':
      return mcsRates(HT, widthMhz, 7);
    case '802.11ac':
      // One stream of MCS 9 does not fill a whole number of bits at 20 MHz, so the standard omits it.
      return mcsRates(HT, widthMhz, widthMhz === 20 ? 8 : 9);
    case '802.11ax':
      return mcsRates(HE, widthMhz, 11);
    case '802.11be':
      return mcsRates(HE, widthMhz, 13);
  }
}

/** The fastest rate that an SINR carries, in Mb/s; 0 where there is no service. */
export function rateAt(rates: readonly Rate[], sinrDb: number): number {
  return rates.findLast((rate) => sinrDb >= rate.sinrDb)?.mbps ?? 0;
}

export function noiseDbmIn(widthMhz: WidthMhz, noiseIn20MhzDbm: number): number {
  return noiseIn20MhzDbm + 3 * Math.log2(widthMhz / 20);
}

function table(mbps: number[], sinrDb: number[]): Rate[] {
  return mbps.map((rate, index) => ({ mbps: rate, sinrDb: sinrDb[index] }));
}

function mcsRates(numerology: Numerology, widthMhz: WidthMhz, topMcs: number): Rate[] {
  const { symbolMicroseconds, dataSubcarriers } = numerology;
  const subcarriers = dataSubcarriers[Math.min(Math.log2(widthMhz / 20), dataSubcarriers.length - 1)];
  const mbps = MCS_BITS.slice(0, topMcs + 1).map(
    (bits) => Math.round((10 * bits * subcarriers) / symbolMicroseconds) / 10,
  );
  return table(mbps, MCS_SINR_DB);
}

const PACKET_BYTES = 1500;
/** The MAC header, LLC and checksum of a packet, with its delimiter and padding in an aggregate. */
const HEADER_BYTES = 44;
const LONGEST_FRAME_US = 5484;
/** What beacons and repeats leave of a channel's time. */
const SPARED = 0.98;

/** One turn on the channel. */
interface Turn {
  /** The idle wait, the mean backoff, the preamble, and the acknowledgement with its gap. */
  fixedUs: number;
  mostPackets: number;
}

const LEGACY: Turn = { fixedUs: 34 + 67.5 + 20 + 44, mostPackets: 1 };

const TURNS: Record<Standard, Turn> = {
  '802.11b': { fixedUs: 50 + 310 + 192 + 258, mostPackets: 1 },
  '802.11a': LEGACY,
  '802.11g': LEGACY,
  '802.11n': { fixedUs: 43 + 67.5 + 36 + 48, mostPackets: 42 },
  // An aggregate has 64 frames, or from 802.11ax on 256, and a frame can hold several packets.
  '802.11ac': { fixedUs: 43 + 67.5 + 40 + 48, mostPackets: 256 },
  '802.11ax': { fixedUs: 43 + 67.5 + 52 + 48, mostPackets: 512 },
  '802.11be': { fixedUs: 43 + 67.5 + 60 + 48, mostPackets: 1024 },
};

/** The payload that a link of this rate carries when it has the channel to itself, in full-size packets. */
export function goodputMbps(standard: Standard, rateMbps: number): number {
  const { fixedUs, mostPackets } = TURNS[standard];
  const packetUs = (8 * (PACKET_BYTES + HEADER_BYTES)) / rateMbps;
  const packets = Math.max(1, Math.min(mostPackets, Math.floor(LONGEST_FRAME_US / packetUs)));
  return (SPARED * 8 * PACKET_BYTES * packets) / (fixedUs + packets * packetUs);
}
