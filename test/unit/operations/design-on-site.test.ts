import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { lines } from '../language/support';
import { designer, planWith, SIGNAL, WING } from './designing';
import { run } from './plans';

describe('a design that holds on site', function () {
  this.timeout(180_000);
  const { open, design } = designer();
  const resultsOf = async (text: string) => (await run(open(text), 'check')).requirements;
  const HALL = 'outline brick (0, 0) (20, 12)';

  describe('keeps a margin', () => {
    it('that leaves nothing at risk, and says what it cost', async () => {
      const [usual, bare] = [
        await design(planWith(WING, SIGNAL)),
        await design(planWith(WING, SIGNAL), { margin: 0 }),
      ];
      assert.equal(usual.headline, `${usual.count} access points; ${bare.count} would pass on paper.`);
      assert.ok(usual.atLeast > bare.count && usual.keepsMargin);
      const [{ marginDb, isAtRisk }] = usual.after.requirements;
      assert.deepEqual([marginDb! >= 3, isAtRisk, bare.after.requirements[0].isAtRisk], [true, false, true]);
      assert.ok(usual.ladder.every(({ places, met }) => met === places.length >= usual.count));

      const mended = await design(bare.text);
      assert.match(mended.headline, /^\d more access points?; the plan passes on paper without\.$/);
      assert.equal(mended.after.requirements[0].isAtRisk, false);
    });

    it('that passes on paper first, where the count is too small for it', async () => {
      const { count } = await design(planWith(WING, SIGNAL), { margin: 0 });
      const { met, headline } = await design(planWith(WING, SIGNAL), { count });
      assert.deepEqual(
        [met, headline],
        [true, `${count} access points; the requirements pass, but not with the full margin.`],
      );
    });

    it('as far as is sensible where it cannot be had, and says so', async () => {
      const closed = planWith('outline brick (0, 0) (30, 8)', 'zone far (13.5, 0) (30, 8) no-ap', SIGNAL);
      const { met, keepsMargin, count, notes, headline } = await design(closed);
      assert.deepEqual([met, keepsMargin, count <= 4], [true, false, true]);
      assert.match(headline, /full margin/);
      assert.match(notes[0], /has its margin over only \d\d(\.\d)?%/);
    });

    it('that a survey of the building makes smaller', async () => {
      const built = planWith(WING, 'ap a at (9, 7) band 5GHz channel 36', SIGNAL);
      const points = Array.from({ length: 60 }, (_, at) => ({
        x: 1 + 2 * (at % 15),
        y: 2 + 3.3 * Math.floor(at / 15),
        floor: 0,
        radio: 'a',
      }));
      const { solver, plan } = await open(built);
      const levels = solver.predict(plan, points, UNCONTROLLED);
      const csv = lines(
        'x,y,ap,rssi_dbm',
        ...points.map(({ x, y }, at) => `${x},${y},a,${levels[at].toFixed(1)}`),
      );
      const anchored = await open(`${built}survey "walk.csv" anchored\n`, { 'walk.csv': csv });
      // Readings that agree with the map leave it as it is, and make it surer.
      const near = 'zone near (6, 6) (12, 8)\nrequire signal -60 in near\n';
      const sure = await open(`${built}survey "walk.csv" anchored\n${near}`, { 'walk.csv': csv });
      const [before, after] = [await resultsOf(built + near), (await run(sure, 'check')).requirements];
      assert.ok(Math.abs(after[0].achieved - before[0].achieved) < 0.01);
      assert.ok(1 - after[1].expected! < (1 - before[1].expected!) / 4);
      const surveyed = await run(anchored, 'design');
      assert.ok(surveyed.keepsMargin && surveyed.placed.length < (await design(built)).count);
    });
  });

  describe('gives up', () => {
    const tower = [
      'floor Ground',
      'outline brick (0, 0) (24, 14)',
      'floor Roof slab 40',
      'outline brick (0, 0) (4, 3)',
    ];

    it('no floor, however small its share of the whole', async () => {
      const served = planWith(
        ...tower.toSpliced(2, 0, 'ap a at (12, 7) band 5GHz power 20 channel 36'),
        SIGNAL,
      );
      const [{ passed, achieved, outcome }] = await resultsOf(served);
      assert.deepEqual([passed, achieved, outcome], [false, 0, '0% of the area on Roof']);
      const forUsers = await resultsOf(
        `${served.replace('slab 40', 'slab 70')}users 50\nrequire throughput 1 over 95%`,
      );
      assert.equal(forUsers[1].outcome, '0% of the users on Roof');
      const { met, placed } = await design(planWith(...tower, SIGNAL));
      assert.ok(met && placed.some(({ floor }) => floor === 1));
    });

    const withVault = (name: string, ...more: string[]) =>
      planWith(
        'material lead loss 60',
        'outline brick (0, 0) (24, 14)',
        `room ${name} lead (0, 0) (4, 3)`,
        ...more,
        SIGNAL,
      );
    const isInVault = ({ at }: { at: { x: number; y: number } }) => at.x < 4 && at.y < 3;

    it('no room, though the share would allow it', async () => {
      for (const margin of [undefined, 0])
        assert.ok((await design(withVault('Vault'), { margin })).placed.some(isInVault));
    });

    it('a room that is excluded, a shaft or too small without a word, and one out of reach with one', async () => {
      for (const text of [
        withVault('Vault', 'zone vault (0, 0) (4, 3) excluded'),
        withVault('Riser'),
        withVault('Vault').replace('(4, 3)', '(3, 3)'),
      ]) {
        const { met, placed, notes } = await design(text, { margin: 0 });
        assert.deepEqual([met, placed.some(isInVault), /dark/.test(notes.join())], [true, false, false]);
      }
      const { met, notes } = await design(withVault('Vault', 'zone vault (0, 0) (4, 3) no-ap'));
      assert.ok(met);
      assert.match(notes.join(), /Mostly dark, since no free place reaches there: 12 m² in Vault/);
    });
  });

  describe('serves its users', () => {
    it('at their demand, where no requirement or only a weaker one names them', async () => {
      for (const more of ['', 'require throughput 1']) {
        const { met, after } = await design(planWith(HALL, 'users 40 demand 8', SIGNAL, more));
        assert.deepEqual([met, after.users!.short], [true, 0]);
      }
    });

    it('with at most 50 on a radio, which it writes, or as many as the plan allows', async () => {
      for (const [stated, most] of [
        ['', 50],
        ['require users 30', 30],
      ] as const) {
        const { met, text, count, after } = await design(
          planWith(HALL, 'users 220 demand 0.1', SIGNAL, stated),
        );
        assert.deepEqual(text.match(/^require users.*/gm), [`require users ${most}`]);
        assert.ok(met && count <= Math.ceil(220 / most) + 1, `${count}`);
        assert.ok(after.bands.every(({ radios }) => radios.every(({ users }) => users <= most)));
      }
    });

    for (const [users, reason] of [
      ['users 2 demand 200', /on one radio, which carries at most 131 Mb\/s, so none can get 200/],
      ['users 20\nrequire throughput 5000', /none can get 5,000 Mb\/s/],
      ['users 1000000 demand 0.1', /would take at most [\d,]+ users, and not 1,000,000/],
      ['users 100 demand 100', /ask for 10,000 Mb\/s together/],
    ] as const) {
      it(`but piles up nothing for ${users.replace('\n', ', ')}`, async () => {
        const { met, count, failures, ladder } = await design(planWith(HALL, users, SIGNAL));
        assert.deepEqual([met, count <= 3, ladder.some((rung) => rung.met)], [false, true, false]);
        assert.match(failures[0].reason, reason);
      });
    }

    it('and names a hopeless demand that no requirement fails on', async () => {
      const { met, notes } = await design(
        planWith(HALL, 'users 5 demand 900', SIGNAL, 'require throughput 1'),
      );
      assert.ok(met);
      assert.match(notes.join(' '), /5 users would get less .* none can get 900 Mb\/s/);
    });

    it('and says so where half of them lack its only band', async () => {
      const text = lines('resolution 0.25', 'model m band 6GHz', HALL, 'users 80 demand 1');
      const { headline, notes, atLeast, count } = await design(text);
      assert.match(headline, /but users go short/);
      assert.match(notes.join(' '), /40 users would get less .* Only half of the users have 6 GHz/);
      assert.ok(atLeast <= count);
    });

    it('beside one device that cannot be served', async () => {
      const text = planWith(HALL, 'users 150 demand 0.5', 'client editor at (3, 3) demand 900', SIGNAL);
      assert.equal((await design(text)).after.groups[0].short, 0);
    });
  });

  describe('on spots', () => {
    const TWO = ['outline brick (0, 0) (24, 8)', 'wall concrete (12, 0) (12, 8)'];

    it('prefers them at an equal count, whatever the rules on places say', async () => {
      const { count } = await design(planWith(...TWO, SIGNAL));
      const spots = ['zone west (0, 0) (12, 8) no-ap', 'spot drop-1 at (6.2, 4.1) height 2.2'];
      const { plan, notes } = await design(
        planWith(...TWO, ...spots, 'spot corner at (23.8, 0.2)', 'spot drop-2 at (17.3, 3.1)', SIGNAL),
      );
      assert.equal(plan.accessPoints.length, count);
      assert.deepEqual(
        plan.accessPoints.map(({ name, at, heightM }) => [name, at.x, heightM]),
        [
          ['drop-1', 6.2, 2.2],
          ['drop-2', 17.3, 2.7],
        ],
      );
      assert.match(notes.join(), /Spots to keep: drop-1, drop-2\. Spots not needed: corner\./);
    });

    it('takes no other place where asked, and none that is in use', async () => {
      const text = planWith(
        ...TWO,
        'spot a at (3, 4)',
        'spot b at (9, 4)',
        'ap old at (9, 4) band 5GHz channel 36',
        SIGNAL,
      );
      const { met, placed } = await design(text, { onlySpots: true });
      assert.deepEqual([met, placed.every(({ name }) => name === 'a')], [false, true]);
      assert.match((await design(text)).notes.join(), /needs? a new cable/);
      await assert.rejects(design(planWith(...TWO), { onlySpots: true }), /no spot to choose from/);
    });
  });
});
