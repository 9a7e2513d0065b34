import { InputError, LIMITS, partOf, throwIfCancelled, type Control } from '../../../base';
import { svgRenderer } from '../../../base/svg-renderer';
import { USEFUL_PIXELS_PER_M, WallFinder, type Raster } from '../../../tracing/pixels';
import { decodeText } from '../../text/encoding';
import { pictureExtension, pictureSize } from '../../text/picture-type';
import { flagHint } from '../options';
import {
  checkDoors,
  inMetres,
  untraced,
  type ReadAsset,
  type SheetReader,
  type TracedPage,
} from '../sheets/reader';
import { checkSpan, mendingOf, statedWidthM } from './answers';
import { DAMAGED_PICTURE, decodePng, quickJpegDecoder } from './decode';

/** The share of the progress bar that decoding takes. */
const READING = 0.15;

const SVG_ROOT = /<svg\s(?:[^>"']|"[^"]*"|'[^']*')*>/;
const LINKED_PICTURE = /<image\s[^<>]*?href\s*=\s*["'](?!\s*data:|#)/g;
const ENLARGEMENT = 1000;

interface Svg {
  /** Height over width. */
  aspect: number;
  /** How many other files it shows. They are never read. */
  linkedPictures: number;
  /** Without its text, as no font is loaded. */
  draw(widthM: number): Raster;
}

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
      traced.metresPerUnit = widthM / widthPixels;
      checkSpan(frame, traced.metresPerUnit, options);
      const mending = mendingOf(options, page, (place) => inMetres(traced, place));
      const finder = finderFor(widthM, control);
      traced.structures = finder.walls(mending, traced.leftOut);
      traced.warnings.push(...finder.warnings);
      checkDoors(traced, `Check a known length${flagHint(options, '--width')}.`, options);
      return traced;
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

async function openSvg(bytes: Uint8Array, readAsset: ReadAsset): Promise<Svg> {
  const Resvg = await svgRenderer(readAsset);
  const text = decodeText(bytes).text.trimStart().replace(SVG_ROOT, enlarged);
  const using = <Result>(width: number, use: (renderer: InstanceType<typeof Resvg>) => Result): Result => {
    try {
      const fitTo = { mode: 'width', value: width } as const;
      const renderer = new Resvg(text, { font: { fontBuffers: [] }, background: 'white', fitTo });
      const result = use(renderer);
      renderer.free();
      return result;
    } catch (error) {
      const cause = error instanceof WebAssembly.RuntimeError ? '' : ` (${(error as Error).message})`;
      throw new InputError(
        `The SVG is damaged or cannot be drawn${cause}. Export it again, or save it as PNG.`,
      );
    }
  };
  const aspect = using(1, ({ width, height }) => height / width);
  return {
    aspect,
    linkedPictures: text.match(LINKED_PICTURE)?.length ?? 0,
    draw(widthM) {
      const fitting = Math.min(widthM * USEFUL_PIXELS_PER_M, Math.sqrt(LIMITS.renderedPixels / aspect));
      return using(Math.max(1, Math.floor(fitting)), (renderer) => {
        const image = renderer.render();
        const raster = { width: image.width, height: image.height, rgba: image.pixels };
        image.free();
        return raster;
      });
    },
  };
}

/** resvg rounds a picture's size to whole pixels before it scales, which would distort one that is drawn in metres. */
function enlarged(root: string): string {
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1] ?? '';
  const box = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .slice(2)
    .map(Number);
  if (!(box[0] > 0 && box[1] > 0)) return root;
  const stated = ['width', 'height'].map((name) =>
    /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(attribute(name)),
  );
  const [width, height] = stated.map((length, at) =>
    length && stated[1 - at] ? `${Number(length[1]) * ENLARGEMENT}${length[2]}` : box[at] * ENLARGEMENT,
  );
  const rest = root.slice('<svg'.length).replace(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g, '');
  return `<svg width="${width}" height="${height}"${rest}`;
}
