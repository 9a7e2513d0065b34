import type { ImportOptions } from '../../../src/formats/import';
import { Importer } from '../../../src/formats/import/importer';
import { openFile } from '../../../src/formats/import/open-file';
import { parsePlan } from '../../../src/language';
import { distance, segmentsCross } from '../../../src/plan/geometry';
import { wallsOf } from '../../../src/plan/walls';

export type Pair = [number, number];
const METRES = 6;

/** Group codes and values in turn. */
export function entity(type: string, layer: string, ...pairs: (string | number)[]) {
  return [0, type, 8, layer, ...pairs].join('\n') + '\n';
}

export function line([x1, y1]: Pair, [x2, y2]: Pair, layer = 'Walls') {
  return entity('LINE', layer, 10, x1, 20, y1, 11, x2, 21, y2);
}

export function ring(corners: Pair[], layer = 'Walls') {
  return entity('LWPOLYLINE', layer, 70, 1, ...corners.flatMap(([x, y]) => [10, x, 20, y]));
}

export function box(x1: number, y1: number, x2: number, y2: number, layer = 'Walls') {
  return ring(
    [
      [x1, y1],
      [x2, y1],
      [x2, y2],
      [x1, y2],
    ],
    layer,
  );
}

/** Walls 0.3 m thick around 12 x 8 m. */
export function shell(layer = 'Walls', x = 0, y = 0) {
  return box(x, y, x + 12, y + 8, layer) + box(x + 0.3, y + 0.3, x + 11.7, y + 7.7, layer);
}

/** Hinged at a place, drawn open to the east, and shutting to the north. */
export function door([x, y]: Pair, layer = 'Doors') {
  return line([x, y], [x + 0.9, y], layer) + arc([x, y], 0.9, 0, 90, layer);
}

/** Across a `shell` at `x`, 0.1 m thick, with a doorway from y = 3 to 3.9. */
export function partition(x: number, layer = 'Walls') {
  return box(x - 0.05, 0.3, x + 0.05, 3, layer) + box(x - 0.05, 3.9, x + 0.05, 7.7, layer);
}

export function arc([x, y]: Pair, radius: number, fromDeg: number, toDeg: number, layer = 'Walls') {
  return entity('ARC', layer, 10, x, 20, y, 40, radius, 50, fromDeg, 51, toDeg);
}

export function block(name: string, content: string, [x, y]: Pair = [0, 0]) {
  return entity('BLOCK', '0', 2, name, 10, x, 20, y) + content + entity('ENDBLK', '0');
}

export function dxf(entities: string, { units = METRES, blocks = '', tables = '' } = {}) {
  const section = (name: string, content: string) => `0\nSECTION\n2\n${name}\n${content}0\nENDSEC\n`;
  const header = section('HEADER', `9\n$INSUNITS\n70\n${units}\n`);
  return `${header}${section('TABLES', tables)}${section('BLOCKS', blocks)}${section('ENTITIES', entities)}0\nEOF\n`;
}

export function fileOf(content: string | Uint8Array, name = 'drawing.dxf') {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
}

/** Of any file but a PDF or a picture, whose readers load first. */
export function importerOf(content: string | Uint8Array) {
  const { name, bytes } = fileOf(content);
  const opened = openFile({ name, bytes });
  if (opened.format === 'pdf' || opened.format === 'picture') throw new Error('Use openImporter.');
  return new Importer(name, opened);
}

/** The import, with the plan that its text gives and ways to measure its first floor. */
export function imported(content: string | Uint8Array, options: ImportOptions = {}) {
  const result = importerOf(content).import({ options });
  const { plan, diagnostics } = parsePlan(result.text);
  const walls = wallsOf(plan.floors[0], plan.materials);
  return {
    ...result,
    plan,
    walls,
    errors: diagnostics.filter(({ severity }) => severity === 'error'),
    corners: walls.flatMap(({ from, to }) => [from, to]),
    lengthM: walls.reduce((sum, { from, to }) => sum + distance(from, to), 0),
    shapes: result.text.split('\n').filter((one) => /^(wall|door|window) /.test(one)),
    /** The materials that a straight path passes. */
    crossed: ([x1, y1]: Pair, [x2, y2]: Pair) =>
      walls
        .filter(({ from, to }) => segmentsCross(from, to, { x: x1, y: y1 }, { x: x2, y: y2 }))
        .map(({ material }) => material.name),
  };
}
