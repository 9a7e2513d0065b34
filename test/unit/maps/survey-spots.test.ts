import assert from 'node:assert/strict';
import { meanErrorDb, MOST_SPOTS, spotsOf } from '../../../src/present/maps/survey-error';

describe('the dots of a survey', () => {
  it('merge where they are too many, and keep the errors where they are', () => {
    const readings = Array.from({ length: 40_000 }, (_, index) => {
      const [x, y] = [(index % 200) / 5, Math.floor(index / 200) / 5];
      return { x, y, radio: 'a', heard: true, measuredDbm: -60, predictedDbm: x < 20 ? -55 : -63 };
    });
    const spots = spotsOf(readings, meanErrorDb);
    assert.ok(spots.length <= MOST_SPOTS && spots.length > MOST_SPOTS / 4, String(spots.length));
    assert.ok(spots.every(({ x, value }) => value === (x < 20 ? 5 : -3)));
    assert.equal(spotsOf(readings.slice(0, 500), meanErrorDb).length, 500);
  });
});
