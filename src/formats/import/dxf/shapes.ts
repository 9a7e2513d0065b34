import type { Point } from '../../../plan/plan';
import type { Stroke } from '../../../tracing/drawn-lines';
import {
  arc,
  curveThrough,
  ellipticArc,
  FULL_TURN,
  pointsOf,
  polyline,
  spline,
  sweepBetween,
  verticesOf,
} from './curves';
import type { DxfRecord } from './records';
import { compose, cross, planeOf, project, vectorOf, type Transform, type Vector } from './transform';

type Shape = (record: DxfRecord, transform: Transform) => Stroke[];

const CLOSED = 1;
const IN_SPACE = 8;
const MESH = 16;
const POLYFACE = 64;
const SPLINE_FRAME = 16;

/** The entities that draw lines, as seen from above. */
export const SHAPES = new Map<string, Shape>([
  ['LINE', (line, transform) => [{ points: corners(line, [10, 11], transform) }]],
  ['3DFACE', (face, transform) => [{ points: corners(face, [10, 11, 12, 13, 10], transform) }]],
  ['SOLID', quadrilateral],
  ['TRACE', quadrilateral],
  ['CIRCLE', inOwnPlane(30, (circle) => [arc(centreOf(circle), circle.number(40), 0, FULL_TURN)])],
  ['ARC', inOwnPlane(30, circularArc)],
  ['LWPOLYLINE', inOwnPlane(38, (line) => polyline(verticesOf(line), isClosed(line)))],
  ['HATCH', inOwnPlane(30, hatchBoundaries)],
  ['POLYLINE', oldPolyline],
  ['ELLIPSE', (record, transform) => placed([ellipse(record)], transform, record.number(30))],
  ['SPLINE', (record, transform) => placed([splineOf(record)], transform, record.number(30))],
  ['MLINE', (record, transform) => placed(multiline(record), transform, record.number(30))],
]);

const PATH = 92;
const EDGE = 72;
const STYLE = 75;
const POLYLINE_PATH = 2;

function isClosed(record: DxfRecord): boolean {
  return (record.number(70) & CLOSED) !== 0;
}

function placed(strokes: Stroke[], transform: Transform, z: number): Stroke[] {
  return strokes.map(({ points, centre }) => ({
    points: points.map((point) => project(transform, point, z)),
    centre: centre && project(transform, centre, z),
  }));
}

function inOwnPlane(elevationCode: number, strokesOf: (record: DxfRecord) => Stroke[]): Shape {
  return (record, transform) =>
    placed(strokesOf(record), compose(transform, planeOf(record)), record.number(elevationCode));
}

function corners(record: DxfRecord, codes: number[], transform: Transform): Point[] {
  return codes
    .filter((code) => record.has(code))
    .map((code) => vectorOf(record, code))
    .map(([x, y, z]) => project(transform, { x, y }, z));
}

/** Its corners are numbered in a zigzag. */
function quadrilateral(solid: DxfRecord, transform: Transform): Stroke[] {
  return [{ points: corners(solid, [10, 11, 13, 12, 10], compose(transform, planeOf(solid))) }];
}

function centreOf(circle: DxfRecord): Point {
  return pointsOf(circle, 10)[0] ?? { x: 0, y: 0 };
}

function circularArc(record: DxfRecord): Stroke[] {
  const [start, end] = [50, 51].map((code) => (record.number(code) * Math.PI) / 180);
  return [arc(centreOf(record), record.number(40), start, sweepBetween(start, end))];
}

function oldPolyline(record: DxfRecord, transform: Transform): Stroke[] {
  const flags = record.number(70);
  if (flags & MESH) return [];
  if (flags & POLYFACE) return polyfaceEdges(record.children, transform);
  const drawn = record.children.filter((vertex) => !(vertex.number(70) & SPLINE_FRAME));
  const vertices =
    flags & IN_SPACE
      ? drawn.flatMap((vertex) => corners(vertex, [10], transform)).map((point) => ({ ...point, bulge: 0 }))
      : drawn.map((vertex) => ({ x: vertex.number(10), y: vertex.number(20), bulge: vertex.number(42) }));
  const strokes = polyline(vertices, isClosed(record));
  return flags & IN_SPACE ? strokes : placed(strokes, compose(transform, planeOf(record)), record.number(30));
}

/** Faces follow the vertices and count them from 1; a negative number hides the edge that starts there. */
function polyfaceEdges(children: DxfRecord[], transform: Transform): Stroke[] {
  return children.flatMap((face) => {
    const numbers = [71, 72, 73, 74].map((code) => face.number(code)).filter(Boolean);
    return numbers.flatMap((from, index) => {
      const ends = [children[from - 1], children[Math.abs(numbers[(index + 1) % numbers.length]) - 1]];
      return ends.every(Boolean) ? [{ points: ends.flatMap((end) => corners(end, [10], transform)) }] : [];
    });
  });
}

function ellipse(record: DxfRecord): Stroke {
  const flat = ([x, y]: Vector, scale = 1): Point => ({ x: x * scale, y: y * scale });
  const major = vectorOf(record, 11);
  const minor = flat(cross(planeOf(record)[2], major), record.number(40, 1));
  const start = record.number(41);
  const sweep = sweepBetween(start, record.number(42));
  // A whole ellipse ends at 2π, rounded up as often as down.
  return ellipticArc(flat(vectorOf(record, 10)), flat(major), minor, start, sweep < 1e-4 ? FULL_TURN : sweep);
}

function splineOf(record: DxfRecord): Stroke {
  const controls = pointsOf(record, 10);
  if (controls.length === 0) return curveThrough(pointsOf(record, 11), isClosed(record));
  return spline(record.number(71, 3), controls, record.numbers(40), record.numbers(41));
}

/** Its parallels. Each vertex gives the distance of each along its mitre, with scale and justification applied. */
function multiline(record: DxfRecord): Stroke[] {
  const { codes, values } = record.pairs;
  const [vertices, mitres] = [pointsOf(record, 11), pointsOf(record, 13)];
  const offsets = codes.flatMap((code, at) =>
    code === 74 ? [codes[at + 1] === 41 ? record.numberFrom(values[at + 1]) : 0] : [],
  );
  const count = offsets.length / vertices.length;
  const parallels =
    count >= 1 && Number.isInteger(count) && mitres.length === vertices.length
      ? Array.from({ length: count }, (_, parallel) =>
          vertices.map(({ x, y }, at) => {
            const offset = offsets[at * count + parallel];
            return { x: x + mitres[at].x * offset, y: y + mitres[at].y * offset };
          }),
        )
      : [vertices];
  return parallels.map((points) => ({
    points: record.number(71) & 2 ? [...points, ...points.slice(0, 1)] : points,
  }));
}

/** The boundaries of a hatch: some drawings show a wall only by filling it. */
function hatchBoundaries(hatch: DxfRecord): Stroke[] {
  return splitAt(hatch, PATH).flatMap((path) =>
    path.number(PATH) & POLYLINE_PATH
      ? polyline(verticesOf(path), true)
      : splitAt(path, EDGE).flatMap(edgeOf),
  );
}

/** A record for each stretch of pairs that starts with `code`, up to the hatch's pattern. */
function splitAt(record: DxfRecord, code: number): DxfRecord[] {
  const { codes } = record.pairs;
  const end = record.has(STYLE) ? codes.indexOf(STYLE) : codes.length;
  const starts = [...codes.keys()].filter((index) => index < end && codes[index] === code);
  return starts.map((start, index) => record.part(start, starts[index + 1] ?? end));
}

function edgeOf(edge: DxfRecord): Stroke[] {
  const point = (code: number): Point => ({ x: edge.number(code), y: edge.number(code + 10) });
  const curved = (major: Point, ratio: number): Stroke[] => {
    // Unlike an ellipse of its own, an edge gives true angles, and not parameters.
    const [start, end] = [50, 51]
      .map((code) => ((edge.number(code) % 360) * Math.PI) / 180)
      .map((angle) => Math.atan2(Math.sin(angle), ratio * Math.cos(angle)));
    // A clockwise edge also counts its angles clockwise.
    const turn = edge.number(73, 1) ? ratio : -ratio;
    const minor = { x: -major.y * turn, y: major.x * turn };
    return [ellipticArc(point(10), major, minor, start, sweepBetween(start, end))];
  };
  switch (edge.number(EDGE)) {
    case 1:
      return [{ points: [point(10), point(11)] }];
    case 2:
      return curved({ x: edge.number(40), y: 0 }, 1);
    case 3:
      return curved(point(11), edge.number(40));
    case 4:
      return [spline(edge.number(94), pointsOf(edge, 10), edge.numbers(40), edge.numbers(42))];
    default:
      return [];
  }
}
