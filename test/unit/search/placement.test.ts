import assert from 'node:assert/strict';
import { sum, UNCONTROLLED } from '../../../src/base';
import { weighedPart } from '../../../src/evaluation/parts';
import { parsePlan } from '../../../src/language';
import { Propagator } from '../../../src/propagation';
import { attainable } from '../../../src/search/placement/aims';
import { lowerBound } from '../../../src/search/placement/bound';
import { briefOf } from '../../../src/search/placement/brief';
import { Cover } from '../../../src/search/placement/cover';
import { designOfAtMost, fewest } from '../../../src/search/placement/fewest';
import type { Goal, Placing } from '../../../src/search/placement/goal';
import { Ladder, onPreferred } from '../../../src/search/placement/ladder';
import { Site } from '../../../src/search/placement/site';
import { Random } from '../../../src/search/random';

const never = () => false;
const WATCH = { cancelled: never, improved: () => undefined };
const lowered = (placing: Placing) => attainable(placing, () => Infinity, never);
const [CELLS, CANDIDATES] = [60, 13];

/** Cells and candidates scattered over a square, with levels that fall with distance and are shadowed at random. */
function randomPlacing(seed: number): Placing {
  const random = new Random(seed);
  const point = () => [random.next(), random.next()];
  const cells = Array.from({ length: CELLS }, point);
  const levelsFrom = ([x, y]: number[]) =>
    Float32Array.from(cells, (cell) => -45 - 50 * Math.hypot(cell[0] - x, cell[1] - y) - 6 * random.next());
  const places = Array.from({ length: CANDIDATES }, point);
  const footprints = places.map((place) => ({
    cells: Int32Array.from(cells.keys()),
    levelsDbm: levelsFrom(place),
  }));
  const silence = new Float32Array(CELLS).fill(-Infinity);
  const present = seed % 3 === 0 ? levelsFrom(point()) : silence;
  const goal = (
    leastDbm: number,
    share: number,
    presentDbm: Float32Array[],
    inZone = (_: number[]) => !!_,
    strips = seed % 7 === 0 ? 2 : 1,
  ): Goal => {
    const areas = Float64Array.from(cells, (cell) => (inZone(cell) ? 0.1 + random.next() : 0));
    const total = areas.reduce((a, b) => a + b);
    const weights = areas.map((area) => area / total);
    const parts = Array.from({ length: strips }, (_, strip) => {
      const own = Int32Array.from(cells.keys()).filter(
        (cell) => areas[cell] > 0 && Math.floor(cells[cell][1] * strips) === strip,
      );
      return { ...weighedPart(0, own, weights), share };
    });
    return {
      weights,
      areaM2: 6000,
      parts,
      leastDbm,
      presentDbm,
      footprints,
    };
  };
  const goals = [goal(seed % 5 === 0 ? -70 : -64, seed % 5 === 0 ? 1 : 0.85, [present])];
  if (seed % 2) goals.push(goal(-72, 0.8, [present, silence]));
  if (seed % 4 === 0) goals.push(goal(-60, 0.6, [present], ([x]) => x < 0.4));
  if (seed % 3 === 1) goals.push(goal(-62, 0.5, [present], undefined, 6));
  const rivals = places.map(([x, y], own) =>
    [...places.keys()].filter(
      (other) => other !== own && Math.hypot(places[other][0] - x, places[other][1] - y) < 0.1,
    ),
  );
  return { goals, rivals };
}

/** By the definition: in each cell, count who is loud enough. */
function sharesOf({ weights, parts, leastDbm, presentDbm, footprints }: Goal, chosen: number[]) {
  const heard = Array.from(
    weights,
    (_, cell) => presentDbm.filter((levels) => levels[cell] >= leastDbm).length,
  );
  for (const { cells, levelsDbm } of chosen.map((candidate) => footprints[candidate]))
    cells.forEach((cell, at) => (heard[cell] += Number(levelsDbm[at] >= leastDbm)));
  return parts.map(({ cells, weight }) =>
    cells.reduce(
      (share, cell) => share + (weights[cell] / weight) * Number(heard[cell] >= presentDbm.length),
      0,
    ),
  );
}

const lackOf = (goal: Goal, chosen: number[]) =>
  sharesOf(goal, chosen).reduce(
    (lack, share, at) => lack + goal.parts[at].weight * Math.max(0, goal.parts[at].share - share),
    0,
  );

const meets = ({ goals }: Placing, chosen: number[]) => goals.every((goal) => lackOf(goal, chosen) < 1e-9);

function* designsOf({ rivals }: Placing, count: number, chosen: number[] = []): Generator<number[]> {
  if (chosen.length === count) return yield chosen;
  for (let next = (chosen.at(-1) ?? -1) + 1; next < rivals.length; next++)
    if (!chosen.some((other) => rivals[other].includes(next)))
      yield* designsOf({ goals: [], rivals }, count, [...chosen, next]);
}

function bruteForce(placing: Placing) {
  for (let count = 0; count <= placing.rivals.length; count++)
    for (const chosen of designsOf(placing, count)) if (meets(placing, chosen)) return count;
  return undefined;
}

function assertFewest(placing: Placing, optimum: number) {
  const first = lowered(placing);
  assert.equal(first.obstacles.size, 0);
  const { chosen, atLeast } = fewest(placing, first.chosen, new Random(1), WATCH);
  assert.deepEqual([chosen.length, atLeast <= optimum, meets(placing, chosen)], [optimum, true, true]);
  assert.ok(chosen.every((one) => !placing.rivals[one].some((other) => chosen.includes(other))));
  return atLeast;
}

describe('placing', () => {
  const cases = Array.from({ length: 60 }, (_, seed) => randomPlacing(seed));
  const solved = () => cases.map((placing) => ({ placing, optimum: bruteForce(placing) }));
  let feasible: { placing: Placing; optimum: number }[];
  let hopeless: Placing[];
  before(() => {
    const all = solved();
    feasible = all.flatMap(({ placing, optimum }) => (optimum === undefined ? [] : { placing, optimum }));
    hopeless = all.flatMap(({ placing, optimum }) => (optimum === undefined ? placing : []));
    assert.ok(feasible.length >= 20 && hopeless.length >= 3, `${feasible.length} feasible`);
  });

  it('finds as few as brute force, and proves it', () => {
    for (const { placing, optimum } of feasible) assert.equal(assertFewest(placing, optimum), optimum);
  });

  it('knows what each candidate would bring, after access points move or go back', () => {
    const random = new Random(1);
    for (const placing of cases.filter(({ goals }) =>
      goals.every(({ presentDbm }) => presentDbm.length === 1),
    )) {
      const lacking = (chosen: number[]) => sum(placing.goals.map((goal) => lackOf(goal, chosen)));
      const cover = new Cover(placing).fill(0, 2);
      for (let step = 0; step < 10; step++) {
        const moved = random.pick(cover.chosen);
        const free = (benefits: Float64Array) => [...benefits.keys()].filter((at) => benefits[at] >= 0);
        cover.relocate(moved, (benefits) => (step % 2 ? moved : random.pick(free(benefits))));
        const benefits = cover.benefits();
        for (const candidate of free(benefits)) {
          const brought = lacking(cover.chosen) - lacking([...cover.chosen, candidate]);
          assert.ok(Math.abs(benefits[candidate] - brought) < 1e-8);
        }
      }
    }
  });

  it('has a bound that never exceeds the optimum, and mostly reaches it', () => {
    const gaps = feasible.map(({ placing, optimum }) => optimum - lowerBound(placing.goals, Infinity, never));
    assert.ok(gaps.every((gap) => gap >= 0));
    assert.ok(gaps.filter((gap) => gap === 0).length > gaps.length / 2);
  });

  it('has an exhaustive search that agrees with brute force, or says that it does not know', () => {
    for (const { placing, optimum } of feasible) {
      const found = designOfAtMost(placing, optimum, Infinity, never);
      assert.ok(Array.isArray(found) && found.length === optimum && meets(placing, found));
      assert.equal(designOfAtMost(placing, optimum - 1, Infinity, never), 'none');
      assert.equal(designOfAtMost(placing, optimum, 0, never), 'unknown');
    }
  });

  it('serves as much with too few as brute force does', () => {
    for (const { placing, optimum } of feasible.filter(
      ({ placing, optimum }) => placing.goals.length === 1 && optimum > 1,
    )) {
      const [goal] = placing.goals;
      const least = Math.min(...[...designsOf(placing, optimum - 1)].map((chosen) => lackOf(goal, chosen)));
      const ladder = new Ladder({ placing: lowered(placing) }, [], lowered(placing).chosen, 1, never);
      assert.ok(Math.abs(lackOf(goal, ladder.polished(optimum - 1)) - least) < 1e-9);
    }
  });

  it('takes as many preferred places as brute force does, at the same number', () => {
    const preferred = new Set([0, 1, 2, 3, 4]);
    const countIn = (chosen: number[]) => chosen.filter((candidate) => preferred.has(candidate)).length;
    for (const { placing, optimum } of feasible) {
      const designs = [...designsOf(placing, optimum)].filter((chosen) => meets(placing, chosen));
      const effort = { heat: 0.04, sweeps: 400, mostWork: Infinity, random: new Random(1), cancelled: never };
      const found = onPreferred({ ...placing, preferred }, designs.at(-1)!, effort);
      assert.deepEqual(
        [found.length, meets(placing, found), countIn(found)],
        [optimum, true, Math.max(...designs.map(countIn))],
      );
    }
  });

  it('lowers what cannot be met to what it then meets', () => {
    for (const placing of hopeless) {
      const easier = lowered(placing);
      assert.ok(easier.obstacles.size > 0 && meets(easier, easier.chosen));
    }
  });

  it("equals brute force over a real building's candidates", () => {
    const text = `resolution 0.25
      receiver phone
      outline brick (0, 0) (15, 4)
      wall concrete (3, 0) (3, 4) repeat 4 by (3, 0)
      require signal -67 over 90% band 5GHz`;
    const solver = new Propagator({ threads: 1 });
    const site = new Site(briefOf(parsePlan(text).plan, {}), solver, UNCONTROLLED);
    site.solve(UNCONTROLLED);
    const placing = { goals: [...site.goals().values()], rivals: site.rivals() };
    const optimum = bruteForce(placing)!;
    assert.ok(optimum >= 2);
    assertFewest(placing, optimum);
  });
});
