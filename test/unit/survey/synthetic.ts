import assert from 'node:assert/strict';
import { parsePlan } from '../../../src/language';
import type { Plan, Point } from '../../../src/plan/plan';
import { radiosOf } from '../../../src/plan/radios';
import { Propagator } from '../../../src/propagation';
import type { Reading, Survey } from '../../../src/survey';

export const solver = new Propagator({ threads: 1 });

/** At an ideal receiver, unless it states another. */
export function planOf(text: string) {
  const { plan, diagnostics } = parsePlan(/^\s*receiver/m.test(text) ? text : `${text}\nreceiver ideal`);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return plan;
}

/** Eight rooms, and four access points. The coarse grid keeps the tests quick. */
export const BUILDING = `receiver ideal
resolution 0.25
outline none (0, 0) (24, 12)
wall brick (6, 0) (6, 12) repeat 3 by (6, 0)
wall drywall (0, 6) (24, 6)
ap a at (2, 2)
ap b at (9, 10)
ap c at (15, 3)
ap d at (22, 9)
`;

/** A place every `stepM` in the building. */
export function walk(stepM: number): Point[] {
  const along = (lengthM: number) =>
    Array.from({ length: lengthM / stepM }, (_, index) => (index + 0.5) * stepM);
  return along(24).flatMap((x) => along(12).map((y) => ({ x, y })));
}

/** Standard normal values, by Box and Muller from a Lehmer generator. */
function normalNoise(seed: number) {
  let state = seed * 7919;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** What a walk on every floor would measure if `truth` were the building. */
export function surveyOf(truth: Plan, places: Point[], noiseDb = 3, seed = 1): Survey {
  const points = truth.floors.flatMap((_, floor) =>
    places.flatMap((place) => radiosOf(truth).map(({ radio }) => ({ ...place, floor, radio: radio.name }))),
  );
  const levels = solver.predict(truth, points);
  const noise = normalNoise(seed);
  const readings = points.map((point, line) => ({
    ...point,
    levelDbm: levels[line] + noiseDb * noise(),
    heard: true,
    place: { line },
  }));
  return { readings, unusable: [], warnings: [] };
}

export function altered(
  survey: Survey,
  change: (reading: Reading, index: number) => Partial<Reading> | false,
) {
  return {
    ...survey,
    readings: survey.readings.map((reading, index) => ({ ...reading, ...change(reading, index) })),
  };
}

export function assertNear(actual: number, expected: number, tolerance: number) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}
