import { longerSide, padded, union, type Bounds } from '../../../plan/geometry';
import { boxOf, gapBetween, sidesOf } from '../../../tracing/boxes';
import type { Stroke } from '../../../tracing/drawn-lines';
import type { Backdrop } from '../types';

/** The SVG's longer side, in its own whole units. */
const RESOLUTION = 20_000;
const PIXELS = 2400;
const MOST_POINTS = 250_000;
/** The share of the strokes, on each side, that may be strays. */
const STRAY_SHARE = 0.02;

/** What the backdrop shows: the plans in `core` and most other strokes, but no strays far from them. */
export function frameOf(strokes: Stroke[], core: Bounds[]): Bounds {
  const boxes = strokes.map((stroke) => boxOf(stroke.points));
  const [minX, minY, maxX, maxY] = (['minX', 'minY', 'maxX', 'maxY'] as const).map((side, at) => {
    const values = Float64Array.from(boxes, (box) => box[side]).sort();
    const strays = Math.floor(values.length * STRAY_SHARE);
    return values.at(at < 2 ? strays : -1 - strays) ?? 0;
  });
  const bulk = { minX, minY, maxX, maxY };
  const plans = core.length > 0 ? core.reduce(union) : bulk;
  const centre = longerSide(bulk) > 8 * longerSide(plans) ? plans : union(plans, bulk);
  const reach = padded(centre, longerSide(centre) / 2);
  const near = boxes.filter((box) => gapBetween(box, reach) === 0 && longerSide(box) <= longerSide(reach));
  const frame = near.reduce(union, plans);
  return padded(frame, longerSide(frame) / 50 || 1);
}

/** Thin grey lines on white. Of a huge drawing, the smallest strokes are left out. */
export function backdropOf(strokes: Stroke[], frame: Bounds): Backdrop {
  const scale = RESOLUTION / longerSide(frame);
  const largestFirst = strokes
    .map((stroke) => ({ stroke, box: boxOf(stroke.points) }))
    .filter(({ box }) => gapBetween(box, frame) === 0)
    .sort((a, b) => longerSide(b.box) - longerSide(a.box));
  const paths: string[] = [];
  let count = 0;
  for (const { stroke } of largestFirst) {
    const places = stroke.points
      .map(({ x, y }) => `${Math.round((x - frame.minX) * scale)} ${Math.round((frame.maxY - y) * scale)}`)
      .filter((place, at, all) => place !== all[at - 1]);
    if ((count += places.length) > MOST_POINTS && paths.length > 0) break;
    if (places.length > 1) paths.push(`M${places.join(' ')}`);
  }
  const [width, height] = sidesOf(frame).map((side) => side * scale);
  const pixel = RESOLUTION / PIXELS;
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${(width / pixel).toFixed(2)}" height="${(height / pixel).toFixed(2)}" viewBox="0 0 ${width.toFixed(1)} ${height.toFixed(1)}">` +
    `<rect width="100%" height="100%" fill="#fff"/>` +
    `<path fill="none" stroke="#777" stroke-width="${pixel.toFixed(1)}" d="${paths.join('')}"/></svg>\n`;
  return { extension: 'svg', bytes: Buffer.from(svg) };
}
