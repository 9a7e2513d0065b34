import type { Point } from '../../../plan/plan';
import type { Stroke } from '../../../tracing/drawn-lines';
import { ellipticArc, polyline, spline, sweepBetween } from './curves';
import type { DxfRecord } from './records';
import { pointsOf, verticesOf } from './vertices';

const PATH = 92;
const EDGE = 72;
const STYLE = 75;
const POLYLINE_PATH = 2;

/** The boundaries of a hatch: some drawings show a wall only by filling it. */
export function hatchBoundaries(hatch: DxfRecord): Stroke[] {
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
