import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sum } from '../../../src/base';
import { diagramOf } from '../../../src/evaluation/load/contention';
import { Shares } from '../../../src/evaluation/load/shares';
import { Random } from '../../../src/search/random';
import { assertNear } from './scenes';

const EAGERNESS = 20;

/** Radios strewn over a floor twice as long as wide, each a rival of those within reach. */
function rivalsOf(seed: number, count: number, reach: number) {
  const random = new Random(seed);
  const places = Array.from({ length: count }, () => [2 * random.next(), random.next()]).sort(
    (a, b) => a[0] - b[0],
  );
  return places.map(([x, y], own) =>
    [...places.keys()].filter(
      (other) => other !== own && Math.hypot(places[other][0] - x, places[other][1] - y) < reach,
    ),
  );
}

function sharesOf(rivals: number[][], needs: number[], isExact = true) {
  const radios = [...rivals.keys()];
  const diagram = isExact ? diagramOf(radios, rivals) : undefined;
  const shares = new Shares({ rivals, deaf: rivals.map(() => []), clusters: [{ radios, diagram }] });
  shares.grant(Float64Array.from(needs));
  return [...shares.own];
}

const subsets = (count: number) =>
  Array.from({ length: 2 ** count }, (_, bits) =>
    [...Array(count).keys()].filter((radio) => (bits >> radio) & 1),
  );
const anyRivals = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 10 }), fc.constantFrom(0.4, 0.7, 1.1));
const RUNS = { numRuns: 60, seed: 16 };

describe('shares of time', () => {
  it('are those of ideal CSMA by brute force, for radios that always send', () => {
    const property = fc.property(anyRivals, (shape) => {
      const rivals = rivalsOf(...shape);
      const sets = subsets(rivals.length).filter((set) =>
        set.every((a) => set.every((b) => !rivals[a].includes(b))),
      );
      const weightOf = (some: number[][]) => sum(some.map(({ length }) => EAGERNESS ** length));
      sharesOf(
        rivals,
        rivals.map(() => 1),
      ).forEach((share, radio) => {
        // Of the time in which it or a rival sends.
        const busy = sets.filter((set) => set.some((each) => each === radio || rivals[radio].includes(each)));
        assertNear(share, weightOf(sets.filter((set) => set.includes(radio))) / weightOf(busy), 1e-6);
      });
    });
    fc.assert(property, RUNS);
  });

  it('never exceed a need, nor the whole time among radios that all hear each other', () => {
    const property = fc.property(anyRivals, (shape) => {
      const [rivals, random] = [rivalsOf(...shape), new Random(shape[0])];
      const needs = rivals.map(() => Math.min(1, 1.3 * random.next() ** 2));
      const shares = sharesOf(rivals, needs);
      shares.forEach((share, radio) => assert.ok(share > 0 && share <= needs[radio]));
      for (const set of subsets(rivals.length).filter((all) =>
        all.every((a) => all.every((b) => a === b || rivals[a].includes(b))),
      ))
        assert.ok(sum(set.map((radio) => shares[radio])) < 1.005);
    });
    fc.assert(property, RUNS);
  });

  it('meet all needs that leave each radio some time', () => {
    const rivals = rivalsOf(3, 30, 0.4);
    const needs = rivals.map(() => 0.9 / (1 + Math.max(...rivals.map(({ length }) => length))));
    assert.deepEqual(sharesOf(rivals, needs), needs);
  });

  it('stay finite along 2,000 radios in a row', () => {
    const row = Array.from({ length: 2000 }, (_, radio) =>
      [radio - 1, radio + 1].filter((each) => each >= 0 && each < 2000),
    );
    // On an endless row, a radio sends in this share of the time.
    const share = (1 - 1 / Math.sqrt(1 + 4 * EAGERNESS)) / 2;
    assertNear(
      sharesOf(
        row,
        row.map(() => 1),
      )[1000],
      share / (1 - share / EAGERNESS),
      1e-6,
    );
  });

  it('are estimated within 15% in total where there are too many ways to send', () => {
    assert.equal(diagramOf([...Array(600).keys()], rivalsOf(1, 600, 0.12)), undefined);
    for (const seed of [1, 2, 3]) {
      const rivals = rivalsOf(seed, 40, 0.4);
      const [rough, exact] = [false, true].map((isExact) =>
        sum(
          sharesOf(
            rivals,
            rivals.map(() => 1),
            isExact,
          ),
        ),
      );
      assertNear(rough / exact, 1, 0.15);
    }
  });
});
