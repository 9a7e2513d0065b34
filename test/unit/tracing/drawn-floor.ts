// Pictures of a floor whose walls are known. They share no code with the plans that the network learnt from.
import { readFileSync } from 'node:fs';
import { svgRenderer } from '../../../src/base/svg-renderer';
import { distance, distanceToSegment, edgesOf, pointAlong } from '../../../src/plan/geometry';
import type { Point, Structure } from '../../../src/plan/plan';
import type { Raster } from '../../../src/tracing/pixels';

export type Segment = [Point, Point];

export interface Look {
  walls: 'solid' | 'hollow' | 'hatched';
  ink?: string;
  wallColour?: string;
  paper?: string;
  turnDeg?: number;
  /** More SVG, in metres with y upward. */
  extra?: string;
}

export const SHEET_M = 26;

export function segment(x1: number, y1: number, x2: number, y2: number): Segment {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

const BAY = Array.from({ length: 25 }, (_, step) => ({
  x: 19 + 3 * Math.sin((step * Math.PI) / 24),
  y: 11 - 3 * Math.cos((step * Math.PI) / 24),
}));
const OUTER = [{ x: 5, y: 8 }, ...BAY, { x: 19, y: 18 }, { x: 5, y: 18 }];

export const OUTER_WALLS = edgesOf(OUTER, true);
export const PARTITIONS = [
  segment(5, 14, 19, 14),
  segment(9.5, 14, 9.5, 18),
  segment(14, 14, 14, 18),
  segment(11, 8, 11, 14),
];
export const DOORS = [segment(7, 14, 7.9, 14), segment(12, 14, 12.9, 14), segment(15, 14, 15.9, 14)];
export const WINDOWS = [segment(6.5, 18, 8.3, 18), segment(11, 18, 12.8, 18), segment(13, 8, 15, 8)];

function path(segments: Segment[]): string {
  return segments.map(([a, b]) => `M${a.x} ${a.y}L${b.x} ${b.y}`).join('');
}

function label(x: number, y: number, text: string, size = 0.35): string {
  return `<text transform="translate(${x} ${y}) scale(${size / 20} ${-size / 20})" font-size="20" stroke="none" fill="currentColor">${text}</text>`;
}

function clutter(): string {
  const treads = Array.from({ length: 11 }, (_, at) => segment(5.6 + 0.28 * at, 8.3, 5.6 + 0.28 * at, 9.4));
  const chairs = [13.2, 14, 14.8].flatMap((x) =>
    [10, 11.6].map((y) => `<rect x="${x}" y="${y}" width=".45" height=".45" rx=".1"/>`),
  );
  const ticks = [5, 9.5, 14, 19].map((x) => segment(x, 19.2, x, 19.9));
  return [
    `<path d="${path([...treads, segment(5.6, 9.4, 8.4, 9.4), segment(5.6, 8.3, 8.4, 8.3), ...ticks, segment(4.8, 19.6, 19.2, 19.6)])}"/>`,
    `<rect x="12.9" y="10.5" width="2.7" height="1"/>${chairs.join('')}`,
    '<rect x="17.2" y="15.7" width="1.5" height="2"/><rect x="17.4" y="17.2" width="1.1" height=".4" rx=".1"/>',
    '<path d="M8.6 5V21M2 12.6H24" stroke-dasharray=".8 .15 .1 .15"/>',
    '<rect x="15" y="2.5" width="7" height="2"/><path d="M15 3.5H22M19 2.5V4.5"/>',
    label(6.2, 16, 'OFFICE 1') + label(10.6, 16, 'MEETING') + label(6.5, 11.5, 'HALL 34.2 m²'),
    label(6.8, 19.75, '4.50') + label(15.3, 3.8, 'GROUND FLOOR') + label(5, 4, 'FLOOR PLAN', 0.9),
  ].join('');
}

/** The drawing, in metres with y upward. */
export function floorDrawing({
  walls,
  ink = 'black',
  wallColour = ink,
  paper = 'white',
  extra = '',
}: Look): string {
  const stroked = (colour: string, growM: number): string =>
    `<g stroke="${colour}"><polygon points="${OUTER.map(({ x, y }) => `${x},${y}`).join(' ')}" stroke-width="${0.34 + growM}"/>` +
    `<path d="${path(PARTITIONS)}" stroke-width="${0.11 + growM}"/></g>`;
  const body =
    walls === 'solid'
      ? stroked(wallColour, 0)
      : stroked(ink, 0.025) +
        stroked(paper, -0.025) +
        (walls === 'hatched' ? stroked('url(#hatch)', -0.025) : '');
  const doors = DOORS.map(
    ([{ x, y }]) =>
      `<path d="M${x} ${y}h.9" stroke="${paper}" stroke-width=".2"/><path d="M${x} ${y - 0.06}v1.02a.9 .9 0 0 0 .9 -.9v-.12"/>`,
  );
  const windows = WINDOWS.map(
    ([{ x, y }, end]) =>
      `<rect x="${x}" y="${y - 0.175}" width="${end.x - x}" height=".35" fill="${paper}"/><path d="M${x} ${y - 0.04}H${end.x}M${x} ${y + 0.04}H${end.x}"/>`,
  );
  const hatch = `<pattern id="hatch" width=".1" height=".1" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M.05 0v.1" stroke="${ink}" stroke-width=".016"/></pattern>`;
  return `${hatch}<g fill="none" color="${ink}" stroke="${ink}" stroke-width=".016">${clutter()}${body}${doors.join('')}${windows.join('')}${extra}</g>`;
}

function readAsset(name: string): Uint8Array {
  return readFileSync(
    name === 'resvg.wasm'
      ? 'node_modules/@resvg/resvg-wasm/index_bg.wasm'
      : `node_modules/inter-ui/web/${name}`,
  );
}

/** A square sheet. */
export async function rendered(
  drawing: string,
  sideM: number,
  pixels: number,
  paper = 'white',
): Promise<Raster> {
  const Resvg = await svgRenderer(readAsset);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="0 ${-sideM} ${sideM} ${sideM}"><g transform="scale(1 -1)">${drawing}</g></svg>`;
  const font = { fontBuffers: [readAsset('Inter-Regular.woff2')], defaultFontFamily: 'Inter' };
  const image = new Resvg(svg, { font, background: paper }).render();
  return { width: image.width, height: image.height, rgba: image.pixels };
}

export function floorPicture(look: Look, pixels = 1300): Promise<Raster> {
  const drawing = `<g transform="rotate(${look.turnDeg ?? 0} ${SHEET_M / 2} ${SHEET_M / 2})">${floorDrawing(look)}</g>`;
  return rendered(drawing, SHEET_M, pixels, look.paper);
}

/** Those of a kind, turned back where the picture was turned. */
export function segmentsOf(structures: Structure[], kind: Structure['kind'], turnDeg = 0): Segment[] {
  const [cosine, sine, middle] = [
    Math.cos((turnDeg * Math.PI) / 180),
    Math.sin((turnDeg * Math.PI) / 180),
    SHEET_M / 2,
  ];
  const back = ({ x, y }: Point): Point => ({
    x: middle + (x - middle) * cosine + (y - middle) * sine,
    y: middle - (x - middle) * sine + (y - middle) * cosine,
  });
  return structures
    .filter((each) => each.kind === kind)
    .flatMap(({ points }) => edgesOf(points.map(back), false));
}

/** The share of the length of `some` that lies within `toleranceM` of `others`. */
export function shareNear(some: Segment[], others: Segment[], toleranceM: number): number {
  const samples = some.flatMap(([a, b]) => {
    const count = Math.ceil(distance(a, b) / 0.05);
    return Array.from({ length: count }, (_, at) => pointAlong(a, b, (at + 0.5) / count));
  });
  const near = samples.filter((point) =>
    others.some(([a, b]) => distanceToSegment(a, b, point) <= toleranceM),
  );
  return near.length / samples.length;
}
