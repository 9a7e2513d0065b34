// Writes PDFs in millimetres of paper from the upper left corner, as the reader gives them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { UNCONTROLLED } from '../../../src/base';
import type { ImportOptions } from '../../../src/formats/import';
import { openPdf } from '../../../src/formats/import/pdf/reader';
import { distanceToSegment, edgesOf, pointAlong } from '../../../src/plan/geometry';
import type { Structure } from '../../../src/plan/plan';

export type Line = [x1: number, y1: number, x2: number, y2: number];

export interface PdfPage {
  content: string;
  /** A4 across, unless given. */
  size?: [number, number];
  /** Further entries of the page. */
  entries?: string;
}

interface Extras {
  /** By the name that `onLayer` takes; the value is the PDF string of the layer's name. */
  layers?: Record<string, string>;
  hidden?: string[];
  /** Entries and stream of each form or picture, by the name that `Do` takes. `@name` is that layer. */
  objects?: Record<string, [string, string]>;
  trailer?: string;
}

export const POINTS_PER_MM = 72 / 25.4;

const ASSETS: Record<string, string> = {
  'resvg.wasm': '@resvg/resvg-wasm/index_bg.wasm',
  'pdfium.wasm': '@hyzyla/pdfium/pdfium.wasm',
  'mozjpeg.wasm': '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm',
};

export function readAsset(name: string) {
  return readFileSync(require.resolve(ASSETS[name]));
}

export function pdf(pages: PdfPage[], { layers = {}, hidden = [], objects = {}, trailer = '' }: Extras = {}) {
  const bodies = ['', ''];
  const add = (body: string) => `${bodies.push(body)} 0 R`;
  const stream = (entries: string, data: string) =>
    add(`<<${entries}/Length ${data.length}>>stream\n${data}\nendstream`);
  const named = (all: [string, string][]) => all.map(([name, value]) => `/${name} ${value}`).join(' ');
  const groups = new Map(
    Object.entries(layers).map(([key, name]) => [key, add(`<</Type/OCG/Name ${name}>>`)]),
  );
  const drawn = Object.entries(objects).map(([key, [entries, data]]): [string, string] => [
    key,
    stream(
      entries.replace(/@(\w+)/, (_, layer) => groups.get(layer)!),
      data,
    ),
  ]);
  const font = '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>';
  const resources = `<</Font<</F ${font}>>/Properties<<${named([...groups])}>>/XObject<<${named(drawn)}>>>>`;
  const kids = pages.map(({ content, size = [297, 210], entries = '' }) => {
    const [width, height] = size.map((mm) => mm * POINTS_PER_MM);
    const contents = stream('', `${POINTS_PER_MM} 0 0 ${-POINTS_PER_MM} 0 ${height} cm 0.2 w\n${content}`);
    return add(
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${width} ${height}]/Resources ${resources}/Contents ${contents}${entries}>>`,
    );
  });
  const off = hidden.map((key) => groups.get(key)).join(' ');
  bodies[0] = `<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[${[...groups.values()].join(' ')}]/D<</OFF[${off}]>>>>>>`;
  bodies[1] = `<</Type/Pages/Count ${kids.length}/Kids[${kids.join(' ')}]>>`;
  let file = '%PDF-1.6\n';
  const table = bodies.map((body, at) => {
    const row = `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${body}\nendobj\n`;
    return row;
  });
  const end = `trailer<</Size ${bodies.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(
    `${file}xref\n0 ${bodies.length + 1}\n0000000000 65535 f \n${table.join('')}${end}`,
    'latin1',
  );
}

export async function traced(file: Uint8Array, options: ImportOptions = {}, page = 1) {
  return (await openPdf(file, readAsset)).trace(page, options, UNCONTROLLED);
}

export function text(words: string, x: number, y: number, size = 3) {
  return `BT /F ${size} Tf 1 0 0 -1 ${x} ${y} Tm (${words}) Tj ET\n`;
}

export function onLayer(key: string, content: string) {
  return `/OC /${key} BDC\n${content}EMC\n`;
}

/** Solid walls along upright or level lines. */
export function solid(lines: Line[], thickness = 2) {
  const half = thickness / 2;
  return lines
    .map(
      ([x1, y1, x2, y2]) => `${x1 - half} ${y1 - half} ${x2 - x1 + thickness} ${y2 - y1 + thickness} re f\n`,
    )
    .join('');
}

/** A leaf that stands open upward from its hinge, and its swing to the right. */
export function door(x: number, y: number, width: number) {
  const k = 0.5523 * width;
  return `${x} ${y} m ${x} ${y - width} l S ${x} ${y - width} m ${x + k} ${y - width} ${x + width} ${y - k} ${x + width} ${y} c S\n`;
}

/** The middles of the walls of six rooms: 18 x 10 m at 1:100. */
export const ROOMS: Line[] = [
  [40, 40, 220, 40],
  [40, 140, 220, 140],
  [40, 40, 40, 140],
  [220, 40, 220, 140],
  [40, 85, 220, 85],
  [95, 40, 95, 140],
  [160, 40, 160, 140],
];

/** Those rooms at four pixels a millimetre, in a picture that is 26 m wide. */
export function drawnRooms() {
  const [width, height] = [1040, 640];
  const data = Buffer.alloc(4 * width * height, 255);
  for (const [x1, y1, x2, y2] of ROOMS.map((line) => line.map((mm) => 4 * mm)))
    for (let y = y1 - 4; y < y2 + 4; y++)
      data.fill(Buffer.from([0, 0, 0, 255]), 4 * (y * width + x1 - 4), 4 * (y * width + x2 + 4));
  return { width, height, data };
}

/** The share of the lines on the sheet that was found, and the share of what was found that lies on them. */
function agreement(
  lines: Line[],
  sheet: { structures: Structure[]; frame: { maxY: number }; metresPerUnit?: number },
  toleranceM = 0.2,
) {
  const place = (x: number, y: number) => ({
    x: x * sheet.metresPerUnit!,
    y: (sheet.frame.maxY - y) * sheet.metresPerUnit!,
  });
  const wanted = lines.flatMap(([x1, y1, x2, y2]) => edgesOf([place(x1, y1), place(x2, y2)], false));
  const got = sheet.structures.flatMap(({ points }) => edgesOf(points, false));
  const share = (some: typeof got, others: typeof got) => {
    const places = some.flatMap(([a, b]) => {
      const length = Math.ceil(10 * Math.hypot(b.x - a.x, b.y - a.y));
      return Array.from({ length }, (_, at) => pointAlong(a, b, (at + 0.5) / length));
    });
    return (
      places.filter((one) => others.some((edge) => distanceToSegment(...edge, one) <= toleranceM)).length /
      places.length
    );
  };
  return { found: share(wanted, got), right: share(got, wanted) };
}

export function assertWalls(...given: Parameters<typeof agreement>) {
  const { found, right } = agreement(...given);
  assert.ok(found > 0.95 && right > 0.95, `found ${found}, right ${right}`);
}
