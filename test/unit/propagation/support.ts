import assert from 'node:assert/strict';
import { parsePlan } from '../../../src/language';
import { Propagator } from '../../../src/propagation';

/** At an ideal receiver, unless it states another. */
export function planOf(text: string) {
  const { plan, diagnostics } = parsePlan(/^\s*receiver/m.test(text) ? text : `${text}\nreceiver ideal`);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return plan;
}

/** A propagator for the enclosing `describe`. */
export function sharedPropagator() {
  const propagator = new Propagator();
  after(() => propagator.dispose());
  return propagator;
}

export function withPropagator(options, work) {
  const propagator = new Propagator(options);
  try {
    return work(propagator);
  } finally {
    propagator.dispose();
  }
}

/** The dBm of one radio at `[x, y]` or `[x, y, floor]` points. */
export function levels(propagator, text: string, points: number[][], radio = 'a'): number[] {
  return [
    ...propagator.predict(
      planOf(text),
      points.map(([x, y, floor = 0]) => ({ x, y, floor, radio })),
    ),
  ];
}

export function friisDb(metres: number, mhz = 2437) {
  return 27.55 - 20 * Math.log10(metres) - 20 * Math.log10(mhz);
}

export function assertWithin(actual: number, expected: number, tolerance: number, what = '') {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${what}: ${actual} is not within ${tolerance} of ${expected}`,
  );
}

export const db = (gain: number) => 10 * Math.log10(gain);
export const point = (x: number, y: number) => `(${x.toFixed(4)}, ${y.toFixed(4)})`;

export function seededRandom(seed: number) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export function randomWalls(random: () => number, count: number, width: number, depth: number) {
  const materials = ['drywall', 'glass', 'brick', 'concrete', 'metal'];
  const anywhere = () => point(random() * width, random() * depth);
  return Array.from(
    { length: count },
    (_, index) => `wall ${materials[index % 5]} ${anywhere()} ${anywhere()}`,
  );
}
