import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { planOf, withoutLines } from '../unit/language/support';

// A failure here means that users' files would change their meaning.
const planIn = (name: string) => planOf(readFileSync(join(__dirname, 'version-1', name), 'utf8'));

describe('format version 1, for a live network', () => {
  it('has its surveys that add to the prediction', () => {
    assert.deepEqual(withoutLines(planIn('live-network.wlan').surveys), [
      { path: 'walk.csv', anchored: true, neighbours: true },
    ]);
  });

  it('keeps the levels of an anchored plan that names no receiver', () => {
    assert.equal(planIn('live-network.wlan').receiver.lossDb, 0);
  });

  it('has its spots, and the most users of a radio', () => {
    const { spots, requirements } = planIn('spots.wlan');
    assert.deepEqual(withoutLines(spots), [
      { name: 'drop-1', floor: 0, at: { x: 4, y: 5 } },
      { name: 'By the stairs', floor: 0, at: { x: 15, y: 5 }, heightM: 2.2 },
    ]);
    assert.deepEqual(withoutLines(requirements), [{ metric: 'users', threshold: 40, share: 1 }]);
  });

  it('keeps an access point without a place apart', () => {
    const { accessPoints, unplaced } = planIn('unplaced.wlan');
    assert.deepEqual([accessPoints.length, unplaced.length], [0, 1]);
    const [{ name, floor, heightM, neighbour, radios }] = unplaced;
    assert.deepEqual([name, floor, heightM, neighbour], ['lobby', 1, 2, false]);
    assert.deepEqual([radios[0].band, radios[0].channel], ['2.4GHz', 6]);
  });
});
