import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CRITERIA } from '../../../src/plan/radio-terms';
import { CellCost } from '../../../src/search/channels/cell-cost';
import { cellTable } from '../../../src/search/channels/cell-table';
import { moveTo, priceMoves, type Cost } from '../../../src/search/channels/cost';
import { criterionCost } from '../../../src/search/channels/criterion-cost';
import { paperTabu } from '../../../src/search/channels/paper-tabu';
import { problemOf, randomTunings, type ChannelProblem } from '../../../src/search/channels/problem';
import { Random } from '../../../src/search/random';
import { Analysis } from '../../../src/evaluation';
import { bandModel } from '../../../src/evaluation/band-model';
import { costUnder } from '../../../src/evaluation/figures';
import { plainCosts } from '../evaluation/plain-formula';
import { anyScene, assertNear, scene, strewn, type Scene } from '../evaluation/scenes';

const problemFor = ({ plan, coverage }: Scene) =>
  problemOf([bandModel(plan, coverage, plan.accessPoints[0].radios[0].band)]);

const channelsAt = ({ channels, options }: ChannelProblem, tuning: Int32Array) =>
  channels.map((own, radio) => own[options[radio].indexOf(tuning[radio])]);

describe('the incremental cost', () => {
  it('prices every move as the plain formula does, after any series of moves', () => {
    const property = fc.property(
      anyScene(6),
      fc.constantFrom(...CRITERIA),
      fc.nat(),
      (strewnScene, criterion, seed) => {
        strewnScene.plan.criterion = criterion;
        const problem = problemFor(strewnScene);
        const [cost, random] = [criterionCost(problem), new Random(seed)];
        const plain = (tuning: Int32Array) => plainCosts(strewnScene, channelsAt(problem, tuning))[criterion];
        const changes = new Float64Array(problem.mostOptions);
        moveTo(cost, randomTunings(problem, random));
        for (let move = 0; move < 8; move++) {
          const radio = random.below(problem.radios.length);
          const options = problem.options[radio];
          priceMoves(cost, radio, options, changes);
          options.forEach((tuning, option) =>
            assertNear(cost.value + changes[option], plain(cost.tuning.with(radio, tuning))),
          );
          cost.move(radio, random.pick(options));
        }
        assertNear(cost.value, plain(cost.tuning));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('never overstates when faint senders are left out', () => {
    const problem = problemFor(scene(strewn(5, 12, 60, 400)));
    const [exact, rough] = [0, 0.3].map((cutoff) => new CellCost(problem, cellTable(problem.bands, cutoff)));
    const random = new Random(1);
    const gaps = Array.from({ length: 50 }, () => {
      moveTo(exact, randomTunings(problem, random));
      moveTo(rough, exact.tuning);
      return exact.value - rough.value;
    });
    assert.ok(Math.min(...gaps) > -1e-12 && Math.max(...gaps) > 0);
  });
});

describe('the figures', () => {
  it('equal the plain formula', () => {
    const property = fc.property(anyScene(6), (strewnScene) => {
      const [figures] = new Analysis(strewnScene.plan, strewnScene.coverage).figures();
      const plain = plainCosts(
        strewnScene,
        strewnScene.plan.accessPoints.map(({ radios }) => radios[0].channel),
      );
      for (const criterion of CRITERIA) assertNear(costUnder(criterion, figures), plain[criterion]);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});

describe("the paper's tabu search", () => {
  /** The plans that it visits after its random start. */
  function walk(strewnScene: Scene) {
    const problem = problemFor(strewnScene);
    const cost: Cost = criterionCost(problem);
    const plans: (number | undefined)[][] = [];
    const best = paperTabu(
      problem,
      cost,
      new Random(4),
      () => plans.push(channelsAt(problem, cost.tuning)) > 0,
    );
    return { plans, best };
  }

  it('takes the best single move that is not tabu, for 1000 iterations', () => {
    const crowded = scene(strewn(2, 10, 20), { allowedChannels: { '2.4GHz': [1, 4, 8, 11] } });
    const { plans } = walk(crowded);
    assert.equal(plans.length, 1000);
    const left: string[] = [];
    for (let step = 1; step < 60; step++) {
      const [from, to] = [plans[step - 1], plans[step]];
      const moved = [...from.keys()].filter((radio) => from[radio] !== to[radio]);
      assert.equal(moved.length, 1);
      // With ten radios the list holds two to five pairs.
      assert.ok(!left.slice(-2).includes(`${moved[0]} ${to[moved[0]]}`));
      const surelyFree = [...from.keys()].flatMap((radio) =>
        [1, 4, 8, 11]
          .filter((channel) => channel !== from[radio] && !left.slice(-5).includes(`${radio} ${channel}`))
          .map((channel) => plainCosts(crowded, from.with(radio, channel)).qos),
      );
      assert.ok(plainCosts(crowded, to).qos <= Math.min(...surelyFree) + 1e-9);
      left.push(`${moved[0]} ${from[moved[0]]}`);
    }
  });

  it('stops at a cost of zero', () => {
    const { plans, best } = walk(scene(strewn(2, 3)));
    assert.equal(best.value, 0);
    assert.ok(plans.length < 20);
  });
});
