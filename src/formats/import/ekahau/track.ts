// The member track-ID.bin: the levels that one adapter heard. Ekahau publishes no layout, so nothing unknown is passed over.

export interface TrackReading {
  /** An index into the track's `scannings`. */
  scan: number;
  /** Since the start of the survey. */
  timeMs: number;
  /** An index into the track's `accessPointMeasurementIds`. */
  network: number;
  levelDbm: number;
  frequencyMhz: number;
}

const HEADER = 0x0201;
/** A tag of one byte stands before each value, which is big-endian. */
const TAGS = {
  scan: 0x00,
  reading: 0x01,
  time: 0x02,
  network: 0x04,
  level: 0x05,
  noise: 0x06,
  readingEnd: 0x09,
  scanEnd: 0x10,
  frequency: 0x11,
};

/** Undefined for any other layout. */
export function decodeTrack(bytes: Uint8Array): TrackReading[] | undefined {
  try {
    return [...readingsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Reading past the end throws too. */
function* readingsOf(data: Buffer): Generator<TrackReading> {
  if (data.readUInt16BE(0) !== HEADER) throw new RangeError('Another header.');
  let at = 2;
  const field = (tag: number, size = 0): number => {
    if (data[at] !== tag) throw new RangeError('Another tag.');
    at += 1 + size;
    return size && data.readIntBE(at - size, size);
  };
  while (at < data.length) {
    const scan = field(TAGS.scan, 4);
    while (data[at] === TAGS.reading) {
      field(TAGS.reading);
      const timeMs = field(TAGS.time, 4);
      const network = field(TAGS.network, 2) & 0xffff;
      const levelDbm = field(TAGS.level, 1);
      if (data[at] === TAGS.noise) field(TAGS.noise, 1);
      const frequencyMhz = field(TAGS.frequency, 4);
      field(TAGS.readingEnd);
      yield { scan, timeMs, network, levelDbm, frequencyMhz };
    }
    field(TAGS.scanEnd);
  }
}
