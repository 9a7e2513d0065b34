import type { Standard } from '../plan/radio-terms';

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
