import Flatbush from 'flatbush';
import { boxAround } from './geometry';
import type { Point } from './plan';

/** A spatial index of the boxes around one or more segments. */
export function indexSegments(segments: { from: Point; to: Point }[]): Flatbush {
  const index = new Flatbush(segments.length);
  for (const { from, to } of segments) index.add(...boxAround(from, to));
  index.finish();
  return index;
}
