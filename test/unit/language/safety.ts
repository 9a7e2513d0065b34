import assert from 'node:assert/strict';
import { LIMITS } from '../../../src/base';
import { gridsOf } from '../../../src/plan/grids';
import type { Plan } from '../../../src/plan/plan';
import { radiosOf } from '../../../src/plan/radios';
import { BAND_CHANNELS, BAND_STANDARDS, widthsOf } from '../../../src/wifi';

function assertFinite(value: unknown) {
  if (typeof value === 'number') assert.ok(Number.isFinite(value));
  else if (value instanceof Map) value.forEach(assertFinite);
  else if (typeof value === 'object' && value) Object.values(value).forEach(assertFinite);
}

/** What the solver and the search take for granted. */
export function assertSafeToSimulate(plan: Plan) {
  assertFinite({ ...plan, antennaPatterns: undefined });
  assert.ok(plan.floors.length >= 1 && plan.floors.length <= LIMITS.floors);
  assert.equal(new Set(plan.floors.map(({ name }) => name)).size, plan.floors.length);
  plan.floors.forEach(({ structures }, floor) => {
    const pixels = gridsOf(plan, floor).map(({ extent }) => extent.columns * extent.rows);
    assert.ok(pixels.every((count) => count <= LIMITS.gridPixels));
    assert.ok(pixels.reduce((sum, count) => sum + count, 0) <= LIMITS.floorPixels);
    assert.ok(structures.length <= LIMITS.wallSegments);
    assert.ok(structures.every(({ material, points }) => plan.materials.has(material) && points.length >= 2));
  });
  const radios = radiosOf(plan).map(({ radio }) => radio);
  assert.ok(radios.length <= LIMITS.radios && plan.clients.length <= LIMITS.clients);
  assert.equal(new Set(radios.map(({ name }) => name)).size, radios.length);
  assert.ok(plan.accessPoints.every((each) => each.radios.length > 0 && plan.floors[each.floor]));
  for (const { band, standard, widthMhz, channel } of radios) {
    assert.ok(BAND_STANDARDS[band].includes(standard) && widthsOf(band, standard).includes(widthMhz));
    assert.ok(channel === undefined || BAND_CHANNELS[band].includes(channel));
  }
}
