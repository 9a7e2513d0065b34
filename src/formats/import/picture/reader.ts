import { InputError, LIMITS, partOf, throwIfCancelled, type Control } from '../../../base';
import { WallFinder, type Raster } from '../../../tracing/pixels';
import { pictureExtension, pictureSize } from '../../text/picture-type';
import { flagHint } from '../options';
import { checkDoors, untraced, type ReadAsset, type SheetReader, type TracedPage } from '../sheets/reader';
import { checkSpan, mendingOf, statedWidthM } from './answers';
import { DAMAGED_PICTURE, decodePng, quickJpegDecoder } from './decode';
import { openSvg } from './svg';

/** The share of the progress bar that decoding takes. */
const READING = 0.15;

/** A PNG, JPEG or SVG picture, as a sheet of one page. */
export async function openPicture(bytes: Uint8Array, readAsset: ReadAsset): Promise<SheetReader> {
  const extension = pictureExtension(bytes);
  const svg = extension === 'svg' ? await openSvg(bytes, readAsset) : undefined;
  const size = pictureSize(bytes);
  if (svg && !size) throw new InputError('The SVG states no size. Give it a viewBox, or save it as PNG.');
  if (!extension || !size) throw new InputError(DAMAGED_PICTURE);
  const { widthPixels, heightPixels } = size;
  const description = `${widthPixels} x ${heightPixels} pixels`;
  if (!svg && widthPixels * heightPixels > LIMITS.picturePixels) {
    throw new InputError(
      `The picture has ${description}, and the limit is ${LIMITS.picturePixels / 1e6} million. Crop it, or save it smaller.`,
    );
  }
  const frame = { minX: 0, minY: 0, maxX: widthPixels, maxY: svg ? widthPixels * svg.aspect : heightPixels };
  const decode = extension === 'jpg' ? await quickJpegDecoder(readAsset) : decodePng;
  let raster: Raster | undefined;
  let kept: { widthM: number; finder: WallFinder } | undefined;

  function finderFor(widthM: number, control: Control): WallFinder {
    if (kept?.widthM !== widthM) {
      control.progress(0, 'Reading the picture');
      const pixels = svg ? svg.draw(widthM) : (raster ??= decoded(() => decode(bytes)));
      throwIfCancelled(control);
      kept = { widthM, finder: new WallFinder(pixels, widthM, partOf(control, READING, 1)) };
    }
    return kept.finder;
  }

  return {
    format: 'picture',
    pages: [{ number: 1, description, showsPlan: true }],
    trace(page, options, control) {
      const traced: TracedPage = { ...untraced(frame, []), backdrop: () => ({ extension, bytes }) };
      traced.leftOut.add('picture(s) in other files that the SVG links to', svg?.linkedPictures ?? 0);
      const widthM = statedWidthM(options);
      if (widthM === undefined) return traced;
      const metresPerUnit = widthM / widthPixels;
      checkSpan(frame, metresPerUnit);
      const mending = mendingOf(options, page, ({ x, y }) => ({
        x: x * metresPerUnit,
        y: (frame.maxY - y) * metresPerUnit,
      }));
      const finder = finderFor(widthM, control);
      const structures = finder.walls(mending, traced.leftOut);
      const found = { ...traced, metresPerUnit, structures, warnings: [...finder.warnings] };
      checkDoors(found, `Check a known length${flagHint(options, '--width')}.`);
      return found;
    },
  };
}

function decoded(decode: () => Raster): Raster {
  try {
    return decode();
  } catch {
    throw new InputError(DAMAGED_PICTURE);
  }
}
