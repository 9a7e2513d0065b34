// The parts of PNG and JPEG files, so that those which hold no pixels can be left out.
const PNG_PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
const JPEG = { end: 0xd9, scan: 0xda, firstApplication: 0xe0, adobe: 0xee, frames: [0xc0, 0xc1, 0xc2] };

/** With only the chunks that hold its pixels. */
export function barePng(bytes: Uint8Array): Buffer {
  return Buffer.concat([bytes.subarray(0, 8), ...pixelChunksOf(bytes).map(({ chunk }) => chunk)]);
}

export function pixelChunksOf(bytes: Uint8Array): { name: string; chunk: Buffer }[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = [];
  for (let at = 8, name = ''; name !== 'IEND' && at + 8 <= file.length;) {
    const chunk = file.subarray(at, (at += 12 + file.readUInt32BE(at)));
    name = chunk.toString('latin1', 4, 8);
    if (PNG_PIXEL_CHUNKS.includes(name)) chunks.push({ name, chunk });
  }
  return chunks;
}

/** With only the segments that hold its pixels. */
export function bareJpeg(bytes: Uint8Array): Buffer {
  const segments = segmentsOf(bytes).filter(
    ([, marker]) => marker < JPEG.firstApplication || marker === JPEG.adobe,
  );
  return Buffer.concat([bytes.subarray(0, 2), ...segments, Buffer.of(0xff, JPEG.end)]);
}

export function isCmyk(jpeg: Uint8Array): boolean {
  return segmentsOf(jpeg).find(([, marker]) => JPEG.frames.includes(marker))?.[9] === 4;
}

/** Up to the picture's end, after which phones put further pictures and films. A scan comes with its data. */
function segmentsOf(bytes: Uint8Array): Buffer[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const segments: Buffer[] = [];
  for (let at = nextMarker(file, 2); at + 3 < file.length && file[at + 1] !== JPEG.end;) {
    const end = at + 2 + file.readUInt16BE(at + 2);
    const next = nextMarker(file, end);
    segments.push(file.subarray(at, file[at + 1] === JPEG.scan ? next : end));
    at = next;
  }
  return segments;
}

/** Within a scan, 0xff is followed by a zero, by more of itself, or by a restart. */
function nextMarker(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1))
    if (file[at + 1] !== 0 && file[at + 1] !== 0xff && (file[at + 1] & 0xf8) !== 0xd0) return at;
  return file.length;
}
