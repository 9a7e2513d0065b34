import assert from 'node:assert/strict';
import { run } from '../operations/plans';
import { Site } from './site';
import { assertNear } from './synthetic';

const FLAT = `region US
resolution 0.2
channels 2.4GHz 1, 6, 11
receiver laptop
outline brick (0, 0) (10, 8)
wall drywall (5, 0) (5, 8)
ap router at (4, 4) channel 6 bssid 02:00:00:00:0a:00
users 3 demand 50
`;
const OTHERS = [
  ['(-2, 3)', '10:11:11:11:11:00'],
  ['(13, 6)', '20:22:22:22:22:00'],
  ['(6, 22)', '30:33:33:33:33:00'],
];

/** The same flat, with neighbours whose places are known. */
function truthWith(channels: number[]) {
  const lines = OTHERS.map(
    ([at, bssid], n) => `neighbour n${n} at ${at} channel ${channels[n]} bssid ${bssid}\n`,
  );
  return new Site(FLAT + lines.join(''));
}

async function scannedIn(truth: Site, places: number[][]) {
  const site = new Site(FLAT);
  for (const [x, y] of places) await site.scan({ x, y }, await truth.heardAt({ x, y }));
  return site;
}

async function bestChannel(site: Site) {
  const { after } = await run(site.open(), 'optimize');
  return after.bands[0].radios[0].channel;
}

async function probe(site: Site, x: number, y: number, floor = 0) {
  const session = await site.open();
  await run(session, 'simulate');
  return (await run(session, 'probe', { floor, band: '2.4GHz', at: { x, y } }))!;
}

describe('neighbours as measured', () => {
  for (const channels of [
    [1, 6, 11],
    [6, 11, 1],
    [11, 1, 6],
  ]) {
    it(`lets one scan choose the channel that known places give, with neighbours on ${channels}`, async () => {
      const truth = truthWith(channels);
      assert.equal(await bestChannel(truth), channels[2]);
      assert.equal(await bestChannel(await scannedIn(truth, [[4.5, 4]])), channels[2]);
    });
  }

  it('gives the figures and the airtime of known places, from a scan in each corner and the middle', async () => {
    const truth = truthWith([6, 1, 11]);
    const site = await scannedIn(truth, [
      [1, 1],
      [1, 7],
      [9, 1],
      [9, 7],
      [4.5, 4],
    ]);
    const [[known], [measured]] = [(await truth.simulate()).bands, (await site.simulate()).bands];
    assertNear(measured.meanRateMbps, known.meanRateMbps, 0.15 * known.meanRateMbps);
    assertNear(measured.radios[0].ownAirtime, known.radios[0].ownAirtime, 0.02);
    assertNear(measured.users!.typicalMbps, known.users!.typicalMbps, 0.1 * known.users!.typicalMbps);
    assert.deepEqual(measured.radios[0].waitsFor, ['n0 (…11:00)']);
    assertNear((await probe(site, 1, 7)).sinrDb, (await probe(truth, 1, 7)).sinrDb, 1.5);
  });

  const heard = (dbm: number, address = '10:11:11:11:11:00', name = 'Cafe') => ({
    address,
    name,
    mhz: 2437,
    dbm,
  });

  it('has one scan hold everywhere, at the level heard, whatever the receiver', async () => {
    const site = new Site(FLAT);
    await site.scan({ x: 2, y: 2 }, [heard(-70)]);
    for (const one of [site, site.with('laptop', 'phone')])
      assertNear((await probe(one, 9, 7)).interferers[0].levelDbm, -70, 1e-3);
    assert.deepEqual((await probe(site.with(' neighbours', ''), 9, 7)).interferers, []);
  });

  it('counts a radio with several networks once, and two radios twice', async () => {
    const site = new Site(FLAT);
    await site.scan({ x: 2, y: 2 }, [
      heard(-70),
      heard(-71, '12:11:11:11:11:01', 'Guests'),
      heard(-85, '10:11:11:11:11:05', 'Far'),
      heard(-70, '50:55:55:55:55:00'),
    ]);
    assert.deepEqual(
      (await site.networks()).map(({ ssids }) => ssids),
      [['Cafe', 'Guests'], ['Cafe'], ['Far']],
    );
    assert.equal((await site.simulate()).measured!.neighbours, 3);
  });

  it('lets a neighbour fade towards scans that lack it, but not at one that just missed it', async () => {
    const site = new Site(FLAT.replace('(10, 8)', '(40, 8)'));
    const other = { ...heard(-80, '50:55:55:55:55:00'), mhz: 2412 };
    await site.scan({ x: 2.5, y: 2.5 }, [heard(-55), other]);
    await site.scan({ x: 3.5, y: 2.5 }, [other]);
    await site.scan({ x: 35.5, y: 2.5 }, [other]);
    assert.ok((await probe(site, 3.5, 2.5)).interferers[0].levelDbm > -67);
    assert.ok((await probe(site, 35.5, 2.5)).interferers[0].levelDbm < -88);
  });

  it('takes turns with two on its channel as equals', async () => {
    const site = new Site(FLAT.replace('demand 50', ''));
    await site.scan({ x: 2, y: 2 }, [heard(-60), heard(-65, '50:55:55:55:55:00', 'Bar')]);
    assertNear((await site.simulate()).bands[0].radios[0].ownAirtime, 1 / 3, 0.02);
  });

  it('says what it assumes of a floor without a scan, and why a row without a channel is left out', async () => {
    const csv = 'x,y,floor,bssid,rssi,channel\n2,2,A,10:11:11:11:11:00,-70,6\n2,2,A,50:55:55:55:55:00,-70,\n';
    const site = new Site(
      'survey "s.csv" neighbours\nresolution 0.2\nfloor A\noutline brick (0, 0) (8, 8)\nfloor B\noutline brick (0, 0) (8, 8)\nap a at (4, 4) channel 6\n',
      { 's.csv': csv },
    );
    assert.match(await site.warnings(), /Without a scan on floor "B"/);
    assert.match(await site.warnings(), /line 3.*no "channel"/);
    assertNear((await probe(site, 6, 6, 1)).interferers[0].levelDbm, -70, 1e-3);
  });

  it('keeps their names text in the survey, and out of the report', async () => {
    const site = new Site(FLAT);
    await site.scan({ x: 2, y: 2 }, [heard(-60, undefined, '=1+1,"<img src=x>\\x0a#')]);
    assert.match(site.files['site-survey.csv'], /,"'=1\+1,""<img src=x>\ufffd#"\n$/);
    assert.deepEqual((await site.networks())[0].ssids, ['=1+1,"<img src=x>\ufffd#']);
    const html = String((await run(site.open(), 'report', { title: 'flat' })).content);
    assert.ok(html.includes('Neighbour 1') && !html.includes('img src=x'));
  });
});

describe('ours or theirs', () => {
  const OFFICE = `resolution 0.2
outline brick (0, 0) (30, 10)
wall brick (10, 0) (10, 10) repeat 2 by (10, 0)
ap west at (5, 5)
  radio 2.4GHz channel 1 bssid 04:aa:00:00:01:00, 06:aa:00:00:01:01
  radio 5GHz channel 36 bssid 04:aa:00:00:01:08
ap middle at (15, 5) channel 6 bssid 04:aa:00:00:77:00
ap east at (25, 5) channel 11 bssid 04:aa:00:00:33:00
`;
  const truth = new Site(`${OFFICE}neighbour cafe at (32, 5) channel 11 bssid 10:11:11:11:11:00\n`);
  const bare = OFFICE.replace(/ channel .*/g, '');
  let site: Site;
  beforeEach(async () => {
    site = new Site(bare);
    for (const x of [2, 8, 13, 18, 22, 28]) await site.scan({ x, y: 3 }, await truth.heardAt({ x, y: 3 }, 7));
  });
  const acceptGuesses = async () =>
    site.amend({
      kind: 'assign',
      owners: (await site.networks()).flatMap(({ id, guess }) =>
        guess ? { id, owner: { radio: guess } } : [],
      ),
    });

  it('guesses each radio by its levels alone, and writes all its addresses', async () => {
    assert.match((await site.notes()).join(), /None of the networks heard is marked as ours/);
    const { warnings } = await run(site.open(), 'optimize');
    assert.match(warnings.join(), /"Ours" seems to be ".*", but counted as a neighbour/);
    await acceptGuesses();
    assert.equal(
      site.text.replace(/^(survey.*|receiver phone)\n/gm, ''),
      OFFICE.replace(/ channel \d+/g, ''),
    );
    assert.equal((await site.simulate()).measured!.neighbours, 1);
    assert.equal(await site.warnings(), '');
  });

  it('lets a radio become a neighbour again, or be ignored', async () => {
    await acceptGuesses();
    const { id } = (await site.networks()).find(({ addresses }) => addresses[0].endsWith('77:00'))!;
    for (const [owner, neighbours] of [
      ['neighbour', 2],
      ['ignored', 1],
      ['neighbour', 2],
    ] as const) {
      await site.amend({ kind: 'assign', owners: [{ id, owner }] });
      assert.match(site.text, /^ap middle at \(15, 5\)$/m);
      assert.equal((await site.networks()).find((radio) => radio.id === id)!.owner, owner);
      assert.equal((await site.simulate()).measured!.neighbours, neighbours);
    }
  });

  it('refuses a radio of another band', async () => {
    const { id } = (await site.networks()).find(({ band }) => band === '5GHz')!;
    await assert.rejects(
      site.amend({ kind: 'assign', owners: [{ id, owner: { radio: 'east' } }] }),
      /no radio "east" at 5GHz/,
    );
  });

  it('guesses nothing where all are far too weak', async () => {
    const far = new Site(bare);
    await far.scan({ x: 5, y: 4 }, [{ address: '10:11:11:11:11:00', mhz: 5180, dbm: -85 }]);
    assert.equal((await far.networks())[0].guess, undefined);
  });

  it('knows a network without an address by its name and channel, in later scans too', async () => {
    const airport = (dbm: number) =>
      `    SSID BSSID             RSSI CHANNEL HT CC SECURITY (auth/unicast/group)\n    Ours                   ${dbm}  6       Y  -- WPA2(PSK/AES/AES)\n    Ours                   -88  6       Y  -- WPA2(PSK/AES/AES)\n`;
    const mac = new Site(bare);
    await mac.scan({ x: 15, y: 3 }, airport(-40));
    const [{ id }] = await mac.networks();
    await mac.amend({ kind: 'assign', owners: [{ id, owner: { radio: 'middle' } }] });
    await mac.scan({ x: 12, y: 3 }, airport(-45));
    const { survey, measured } = await mac.simulate();
    assert.deepEqual(
      [survey!.radios[0].radio, survey!.overall.count, measured!.neighbours],
      ['middle', 2, 1],
    );
  });
});
