// Strips metadata from pictures that are handed on: a photograph tells where it was taken, and a drawing who made it.
import { imageSize } from 'image-size';
import { encode } from 'jpeg-js';
import { InputError } from '../../base/input-error';
import { barePng, DAMAGED_PICTURE, decodeJpeg } from '../import/picture/decode';
import { pictureExtension } from '../text/picture-type';

const JPEG = { end: 0xd9, scan: 0xda, firstApplication: 0xe0, adobe: 0xee, frames: [0xc0, 0xc1, 0xc2] };
const JPEG_QUALITY = 88;
/** Comments, and the elements and attributes in which editors keep their own data. */
const SVG_REMARKS = [
  /<!--[^]*?(?:-->|$)|<\?(?!xml\s)[^]*?(?:\?>|$)/g,
  /<((?:svg:)?(?:metadata|title|desc)|(?!svg:)[\w.-]+:[\w.-]+)(?:\s[^<>]*?)?(?:\/>|>[^]*?(?:<\/\1\s*>|$))/g,
  /\s(?!xlink:|xml:|xmlns:)[\w.-]+:[\w.-]+\s*=\s*(?:"[^"]*"|'[^']*')/g,
  /\s(?:xlink:)?href\s*=\s*(?:"(?!\s*(?:#|data:))[^"]*"|'(?!\s*(?:#|data:))[^']*')/g,
];
const EMBEDDED = /(data:image\/[\w+.-]+;base64,)([^"')]*)/g;

/** Of the same kind and size, and as every viewer shows it alike. Throws an `InputError` if it is damaged. */
export function withoutMetadata(bytes: Uint8Array): Uint8Array {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const kind = pictureExtension(bytes);
  try {
    if (kind === 'png') return barePng(file);
    if (kind === 'jpg') return bareJpeg(file);
    if (!kind) return new Uint8Array();
    const svg = SVG_REMARKS.reduce((text, remark) => text.replace(remark, ''), file.toString('latin1'));
    return Buffer.from(withBarePictures(svg), 'latin1');
  } catch {
    throw new InputError(DAMAGED_PICTURE);
  }
}

/** An SVG in which the pictures that it holds are `withoutMetadata`. */
export function withBarePictures(svg: string): string {
  return svg.replace(EMBEDDED, (_, head: string, data: string) => {
    const bytes = Buffer.from(data.replace(/&#\w+;/g, ''), 'base64');
    return head + Buffer.from(withoutMetadata(bytes)).toString('base64');
  });
}

/** A JPEG that EXIF turns, or one in CMYK, would look different without its metadata, so it is encoded again. */
function bareJpeg(file: Buffer): Buffer {
  const segments = segmentsOf(file).filter(
    ([, marker]) => marker < JPEG.firstApplication || marker === JPEG.adobe,
  );
  const bare = Buffer.concat([file.subarray(0, 2), ...segments, Buffer.of(0xff, JPEG.end)]);
  const colours = segments.find(([, marker]) => JPEG.frames.includes(marker))?.[9];
  const { orientation = 1 } = imageSize(file);
  if (orientation < 2 && colours !== 4) return bare;
  const { width, height, rgba } = decodeJpeg(file);
  return encode({ width, height, data: rgba }, JPEG_QUALITY).data;
}

/** Up to the picture's end, after which phones put further pictures and films. A scan comes with its data. */
function segmentsOf(file: Buffer): Buffer[] {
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
