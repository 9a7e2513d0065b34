import { InputError, LIMITS } from '../../../base';
import { svgRenderer } from '../../../base/svg-renderer';
import { USEFUL_PIXELS_PER_M, type Raster } from '../../../tracing/pixels';
import { decodeText } from '../../text/encoding';
import type { ReadAsset } from '../sheets/reader';

const ROOT = /<svg\s(?:[^>"']|"[^"]*"|'[^']*')*>/;
const LINKED_PICTURE = /<image\s[^<>]*?href\s*=\s*["'](?!\s*data:|#)/g;
const ENLARGEMENT = 1000;

export interface Svg {
  /** Height over width. */
  aspect: number;
  /** How many other files it shows. They are never read. */
  linkedPictures: number;
  /** Without its text, as no font is loaded. */
  draw(widthM: number): Raster;
}

export async function openSvg(bytes: Uint8Array, readAsset: ReadAsset): Promise<Svg> {
  const Resvg = await svgRenderer(readAsset);
  const text = decodeText(bytes).text.trimStart().replace(ROOT, enlarged);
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
