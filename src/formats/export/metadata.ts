// Strips metadata from pictures that are handed on: a photograph tells where it was taken, and a drawing who made it.
import { imageSize } from 'image-size';
import { encode } from 'jpeg-js';
import { InputError } from '../../base';
import { bareJpeg, barePng, DAMAGED_PICTURE, decodeJpeg, isCmyk } from '../import/picture/decode';
import { pictureExtension } from '../text/picture-type';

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
    if (kind === 'jpg') return portableJpeg(file);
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
function portableJpeg(file: Buffer): Buffer {
  const { orientation = 1 } = imageSize(file);
  if (orientation < 2 && !isCmyk(file)) return bareJpeg(file);
  const { width, height, rgba } = decodeJpeg(file);
  return encode({ width, height, data: rgba }, JPEG_QUALITY).data;
}
