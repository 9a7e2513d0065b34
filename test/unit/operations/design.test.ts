import assert from 'node:assert/strict';
import { Cancelled, UNCONTROLLED, type Control } from '../../../src/base';
import type { DesignSketch } from '../../../src/plan/coverage';
import { distance } from '../../../src/plan/geometry';
import { ourRadios } from '../../../src/plan/radios';
import { bestOffer } from '../../../src/present/maps';
import { lines } from '../language/support';
import { designer, planWith, SIGNAL, WING } from './designing';
import { run } from './plans';

describe('a design', function () {
  this.timeout(180_000);
  const { open, design } = designer();
  let usual: Awaited<ReturnType<typeof design>>;
  before(async () => (usual = await design(planWith(WING, SIGNAL))));

  it('with no margin, meets the requirement with the fewest, and one fewer does not', async () => {
    const bare = await design(planWith(WING, SIGNAL), { margin: 0 });
    assert.deepEqual([bare.met, bare.atLeast], [true, bare.count]);
    assert.match(bare.notes.join(' '), /proven for the \d+ places/);
    assert.match(bare.headline, /^\d access points; at least \d are needed\.$/);
    const fewer = await design(planWith(WING, SIGNAL), { count: bare.count - 1, margin: 0 });
    assert.deepEqual([fewer.count, fewer.met, fewer.atLeast], [bare.count - 1, false, bare.count]);
    assert.equal(fewer.failures[0].reason, 'It takes more access points.');
  });

  it('adds only lines, with names from the rooms and a channel for each radio that is on', () => {
    assert.equal(usual.text.replace(/\n\nap [^]*(?=\nrequire)/, ''), planWith(WING, SIGNAL));
    for (const { name, at, model, heightM } of usual.plan.accessPoints) {
      assert.match(name, at.y < 6 ? /^class(-\d)?$/ : at.y > 8 ? /^lab(-\d)?$/ : /^ap\d$/);
      assert.deepEqual([model, heightM], ['ceiling', 2.7]);
    }
    assert.ok(ourRadios(usual.plan).every(({ channel }) => channel !== undefined));
    assert.ok(ourRadios(usual.plan, '2.4GHz').every(({ channel }) => [1, 6, 11].includes(channel!)));
  });

  it('is the same for the same seed, and then needs no more', async () => {
    assert.equal((await design(planWith(WING, SIGNAL))).text, usual.text);
    const again = await design(usual.text);
    assert.deepEqual(
      [again.change, again.met, again.headline],
      [undefined, true, 'No further access point is needed.'],
    );
  });

  it('tells truly what other numbers give, and takes one of them', async () => {
    const { text, placed, ladder } = await design(planWith(WING, SIGNAL), { margin: 2 });
    const without = placed.map(({ name }) => name);
    for (const { places, coverage, marginDb, passes, met } of ladder) {
      const taken = await design(text, { places, without });
      assert.deepEqual(
        [taken.plan.accessPoints.length, taken.met, met],
        [places.length, passes, places.length >= placed.length],
      );
      const [withMargin] = (await run(open(taken.text.replace('signal -67', 'signal -65')), 'check'))
        .requirements;
      assert.ok(Math.abs(withMargin.achieved - coverage) < 1e-3);
      if (marginDb !== undefined) assert.ok(Math.abs(withMargin.marginDb! - marginDb) < 0.1);
    }
    const margins = ladder.flatMap(({ marginDb }) => marginDb ?? []);
    assert.ok(
      margins.length >= 4 && margins.every((marginDb, at) => at === 0 || marginDb >= margins[at - 1]),
    );
  });

  it('states an ordinary model, receiver and requirement where the plan has none, and says so', async () => {
    const { text, notes, met } = await design('# A shed\nresolution 0.25\noutline brick (0, 0) (8, 6)\n');
    assert.match(
      text,
      /^# A shed\nresolution 0.25\nreceiver phone\n\nmodel ceiling\n {2}radio 2.4GHz power 11\n {2}radio 5GHz power 14\n\noutline .*\n\nap ap1 at \(.*\) model ceiling\n {2}radio 2.4GHz channel \d+\n {2}radio 5GHz channel \d+\n\nrequire signal -67 over 95% band 5GHz\n$/,
    );
    assert.ok(met);
    assert.match(
      notes.join(' '),
      /no model.*2\.4 GHz at 11 dBm and 5 GHz at 14 dBm.*−67 dBm at a phone over 95% at 5 GHz/,
    );
  });

  it('makes the ordinary model wide enough for the required rate', async () => {
    const { met, plan } = await design(
      'resolution 0.25\noutline brick (0, 0) (8, 6)\nrequire rate 200 band 5GHz',
    );
    assert.ok(met && plan.models[0].radios[1].widthMhz > 20);
  });

  it('fills the holes of a live network, in its own band, and leaves its lines alone', async () => {
    const live = 'ap old at (3, 3) power 8 channel 6 # by the door';
    const { text, plan, met, headline } = await design(
      lines('receiver phone', 'resolution 0.25', WING, live, 'require signal -67 over 95%'),
    );
    assert.ok(met && text.includes(`${live}\n`));
    assert.match(headline, /more access point/);
    assert.deepEqual(
      plan.models[0].radios.map(({ band, powerDbm }) => [band, powerDbm]),
      [['2.4GHz', 8]],
    );
  });

  it('starts over but for locked radios', async () => {
    const old = [
      'ap gone at (3, 3) model ceiling',
      '  radio 5GHz channel 36',
      'ap kept at (27, 11) band 5GHz channel 40 locked',
      'neighbour n at (9, 7) channel 1',
    ];
    const { plan, met } = await design(planWith(WING, ...old, SIGNAL), { replace: true });
    assert.deepEqual([met, plan.accessPoints.slice(0, 2).map(({ name }) => name)], [true, ['kept', 'n']]);
    assert.ok(plan.accessPoints.every(({ name }) => name !== 'gone'));
  });

  it('meets signal, second signal and SNR together, by zone and band, clear of no-ap zones', async () => {
    const { met, plan, count } = await design(
      planWith(
        WING,
        'zone exams (0, 0) (6, 6) no-ap',
        'zone server (24, 8) (30, 14)',
        SIGNAL,
        'require second-signal -75 over 90% band 5GHz',
        'require snr 38 in server',
        'require signal -70 in exams band 2.4GHz',
      ),
    );
    assert.ok(met && count >= usual.count);
    assert.ok(plan.accessPoints.every(({ at }) => at.x > 6 || at.y > 6));
  });

  it('serves a floor through the slab, on floors of different sizes, and stacks none', async () => {
    const tower = (slab: number) =>
      planWith(
        'floor 1',
        'outline brick (0, 0) (16, 8)',
        `floor 2 slab ${slab} height 2.4`,
        'outline brick (0, 0) (8, 8)',
        SIGNAL,
      );
    const [thin, thick] = [await design(tower(1)), await design(tower(40))];
    assert.deepEqual([thin.met, thin.count, thick.met], [true, 1, true]);
    assert.deepEqual(
      thick.plan.accessPoints.map(({ name, heightM }) => [name, heightM]),
      [
        ['floor1-1', 2.7],
        ['floor2-1', 2.4],
      ],
    );
    assert.ok(distance(thick.placed[0].at, thick.placed[1].at) >= 2.5);
  });

  it('adds where interference calls for it', async () => {
    const loud = [
      'channels 5GHz 36',
      'neighbour n at (-1, 7) band 5GHz power 10 channel 36',
      'outline none (0, 0) (30, 14)',
      'wall concrete (10, 0) (10, 14) repeat 2 by (10, 0)',
    ];
    const [quiet, jammed] = [
      await design(planWith(...loud, 'require snr 8 over 80% band 5GHz')),
      await design(planWith(...loud, 'require sinr 8 over 80% band 5GHz')),
    ];
    assert.ok(jammed.met && jammed.count > quiet.count);
  });

  it('retunes existing radios rather than buy more, and says so', async () => {
    const same = ['ap a at (5, 5) band 5GHz channel 36', 'ap b at (15, 5) band 5GHz channel 36'];
    const { met, count, notes } = await design(
      planWith('outline brick (0, 0) (20, 10)', ...same, 'require sinr 20 over 95% band 5GHz'),
    );
    assert.deepEqual([met, count], [true, 0]);
    assert.match(notes.join(), /existing radios? gets? another channel/);
  });

  it('switches off 2.4 GHz radios that add only interference, and keeps that band served', async () => {
    const { text, plan } = await design(planWith('outline brick (0, 0) (30, 14)', SIGNAL), { count: 8 });
    assert.equal(ourRadios(plan, '2.4GHz').length, 3);
    const [low] = (
      await run(open(`${text}require signal -67 over 95% band 2.4GHz`), 'check')
    ).requirements.slice(-1);
    assert.ok(low.passed);
  });

  describe('that cannot meet a requirement', () => {
    it('serves the rest, and names the place out of reach', async () => {
      const vault = [
        'material lead loss 60',
        'room "Vault" lead (24, 8) (30, 14)',
        'zone vault (24, 8) (30, 14) no-ap',
      ];
      const {
        met,
        count,
        failures: [failure],
        after,
      } = await design(
        planWith(WING.replace('(1, 8) (1.9, 8) repeat 5', '(1, 8) (1.9, 8) repeat 4'), ...vault, SIGNAL),
      );
      assert.ok(!met && count <= usual.count + 1 && after.requirements[0].achieved > 0.85);
      assert.match(failure.reason, /at most 91\.4% can be served/);
      assert.match(failure.holes[0].text, /^36 m² in (Vault|Lab) around \(2\d.*, 1\d.*\)$/);
    });

    for (const [requirement, reason] of [
      ['signal -30', /gives that level to only about 0 m², so the design aims at −67 dBm/],
      ['signal -50 over 90%', /gives that level to only about \d+ m²/],
      ['rate 5000', /sends at most 143\.4 Mb\/s/],
    ] as const) {
      it(`piles up nothing for ${requirement}`, async () => {
        const { met, count, failures } = await design(planWith(WING, `require ${requirement} band 5GHz`));
        assert.ok(!met && count >= 1 && count <= usual.count + 1, String(count));
        assert.match(failures[0].reason, reason);
      });
    }

    it('says so where there is no room for another, and writes no model for nothing', async () => {
      const { change, headline, failures } = await design(
        'outline brick (0, 0) (3, 3)\nap a at (1.5, 1.5) channel 1\nrequire second-signal -70',
      );
      assert.deepEqual(
        [change, headline],
        [undefined, '0 more access points; the requirements are not met.'],
      );
      assert.match(failures[0].reason, /too near each other/);
    });

    it('piles up nothing against interference', async () => {
      const { met, count, failures } = await design(
        planWith('channels 5GHz 36', WING, SIGNAL, 'require jammed 0% band 5GHz'),
      );
      assert.ok(!met && count <= usual.count + 1);
      assert.match(failures[0].reason, /^Interference is the cause/);
    });
  });

  it('refuses what it cannot begin, with the cause', async () => {
    for (const [text, options, message] of [
      ['region EU', {}, /no area to serve\. Draw its outline/],
      [planWith(WING, 'zone all (0, 0) (30, 14) no-ap'), {}, /no place for an access point/],
      [planWith(WING), { model: 'wall' }, /no model "wall"\. Name "ceiling"/],
      [planWith(WING, 'require signal -67 band 6GHz'), {}, /6GHz, where the model "ceiling" has no radio/],
      [planWith('outline brick (0, 0) (4, 4)'), { count: 9 }, /room for only/],
    ] as const)
      await assert.rejects(design(text, options), message);
  });

  it('shows itself growing, and gives the best so far when cancelled', async () => {
    const sketches: DesignSketch[] = [];
    const control: Control = {
      cancelled: () => sketches.length > 1,
      progress: (_, __, sketch) => sketch && sketches.push(sketch as DesignSketch),
    };
    const { interrupted, placed, plan, atLeast, candidates } = await design(
      planWith(WING, SIGNAL),
      {},
      control,
    );
    assert.deepEqual([interrupted, atLeast], [true, 0]);
    assert.ok(placed.length > 0 && sketches[1].places.length > 0);
    assert.ok(candidates < usual.candidates && sketches[1].served[0].flags.includes(1));
    assert.ok(ourRadios(plan).every(({ channel }) => channel !== undefined));
    await assert.rejects(design(planWith(WING), {}, { ...UNCONTROLLED, cancelled: () => true }), Cancelled);
  });

  it('maps the best place for one more, which mends what it promises', async () => {
    const text = planWith(WING, 'ap a at (3, 7) model ceiling channel 36', SIGNAL);
    const session = await open(text);
    const frame = await run(session, 'frame', {
      request: { floor: 0, band: '5GHz', layers: [{ kind: 'best-place' }] },
    });
    const best = bestOffer(frame)!;
    const { after } = await design(text, { places: [best] });
    const mendedM2 =
      (await run(session, 'check')).requirements[0].failingAreaM2 - after.requirements[0].failingAreaM2;
    assert.ok(best.at.x > 12 && best.gainM2 > 50 && Math.abs(mendedM2 - best.gainM2) < 0.5);
  });
});
