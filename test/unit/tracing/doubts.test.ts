import assert from 'node:assert/strict';
import type { Structure } from '../../../src/plan/plan';
import { doubtsAbout } from '../../../src/tracing/doubts';

function structure(kind: Structure['kind'], ...places: number[]): Structure {
  const points = places.flatMap((x, at) => (at % 2 ? [] : [{ x, y: places[at + 1] }]));
  return { kind, material: 'wood', points, copy: 0, line: -1 };
}

const room = (x: number) => structure('wall', x, 0, x + 12, 0, x + 12, 8, x, 8, x, 0);

describe('doubts about a traced floor', () => {
  it('has none about doors in walls, a column in a room, or a second building', () => {
    assert.deepEqual(
      doubtsAbout([room(0), structure('door', 2, 0, 3, 0), structure('wall', 6, 4, 6.4, 4), room(40)]),
      [],
    );
  });

  it('names a door that stands in no wall', () => {
    assert.deepEqual(doubtsAbout([room(0), structure('door', 6, 3, 6, 4)]), [
      { text: 'Walls may be missing: there is none at 1 door, at (6, 3.5).', places: [{ x: 6, y: 3.5 }] },
    ]);
  });

  it('names the first few pieces far from the building', () => {
    const [{ text, places }] = doubtsAbout([
      room(0),
      ...[0, 10, 20, 30].map((x) => structure('window', x, 20, x + 1, 20)),
    ]);
    assert.match(text, /^Far from the building, 4 pieces .* and 1 more\.$/);
    assert.deepEqual(
      places.map(({ x }) => x).sort((a, b) => a - b),
      [0.5, 10.5, 20.5, 30.5],
    );
  });
});

describe('doubts about walls for a plan in feet', () => {
  it('name their places in feet', () => {
    const [{ text }] = doubtsAbout([room(0), structure('door', 6.096, 3, 6.096, 3.096)], 'ft');
    assert.match(text, /at \(20, 10\)\.$/);
  });
});
