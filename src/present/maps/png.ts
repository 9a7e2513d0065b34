import { svgRenderer } from '../../base/svg-renderer';

const FONT_FILES = ['Inter-Regular.woff2', 'Inter-SemiBold.woff2'];
/** Sharp on dense screens and in print. */
const PIXELS_PER_UNIT = 2;

/** `readAsset` gives the bytes of a file that the build puts in `dist`. No system font is used. */
export async function svgToPng(svg: string, readAsset: (name: string) => Uint8Array): Promise<Uint8Array> {
  const Resvg = await svgRenderer(readAsset);
  const renderer = new Resvg(svg, {
    font: { fontBuffers: FONT_FILES.map((name) => readAsset(name)), defaultFontFamily: 'Inter' },
    fitTo: { mode: 'zoom', value: PIXELS_PER_UNIT },
  });
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
}
