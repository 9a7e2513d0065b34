import assert from 'node:assert/strict';
import { commandLine } from './wilde';

const ROOM =
  'region GB\nreceiver phone\nresolution 0.5\noutline brick (0, 0) (30, 14)\nzone "<hall>" (0, 0) (14, 14)\n';
const MODEL = 'model ceiling\n  radio 5GHz power 14\n';

describe('capacity on the command line', function () {
  this.timeout(240_000);
  const { folder, wilde, json } = commandLine();
  const write = (text: string) => folder.write('plan.wlan', text);
  const read = (name = 'plan.wlan') => folder.read(name);

  it('gives the users and airtime of each radio, what a client gets, and the verdicts', async () => {
    write(
      `${ROOM}ap a at (7, 7) channel 1\nusers 40 in "<hall>" demand 2\nclient desk at (8, 7) demand 10\nrequire throughput 2 over 95%\nrequire airtime 50%\n`,
    );
    const { bands, users, requirements } = await json('simulate plan.wlan');
    const [{ radios, clients }] = bands;
    assert.deepEqual([radios[0].users, clients[0].throughputMbps, users.count, users.short], [41, 10, 41, 0]);
    // 90 Mb/s on links that carry about 130.
    assert.ok(Math.abs(radios[0].airtime - 90 / 130) < 0.03, `${radios[0].airtime}`);
    assert.deepEqual(
      requirements.map(({ passed, over }) => [passed, over]),
      [
        [true, 0.95],
        [false, null],
      ],
    );
    const { status, out } = await wilde('check plan.wlan');
    assert.equal(status, 1);
    assert.match(
      out,
      /pass .* Throughput ≥ 2 Mb\/s over 95% .* 100% of the users\n.*FAIL .* Airtime ≤ 50% .* busy at a\n/,
    );

    await wilde('report plan.wlan -o report.html');
    for (const part of ['active at once', 'Throughput per user', 'Busiest channel', '&#60;hall&#62;'])
      assert.ok(read('report.html').includes(part), part);
    assert.ok(!read('report.html').includes('<hall>'));
  });

  it('draws no map of users who are not there', async () => {
    write(`${ROOM}ap a at (7, 7) channel 1\n`);
    const { status, err } = await wilde('render plan.wlan --map throughput -o map.svg');
    assert.deepEqual([status, /needs users/.test(err)], [1, true]);
    assert.doesNotMatch((await wilde('simulate plan.wlan')).out, /Airtime|users/i);
  });

  it('designs for a full hall, with the further access points in it', async () => {
    write(
      `${ROOM}${MODEL}users 200 in "<hall>" demand 2\nrequire signal -75 over 95%\nrequire throughput 2 over 95%\n`,
    );
    const { met, placed, atLeast } = await json('design plan.wlan');
    // 400 Mb/s take four radios of 131. So do 200 users, but only if each radio gets exactly 50.
    assert.deepEqual([met, atLeast], [true, 4]);
    assert.ok(placed.length <= 5);
    assert.ok(placed.filter(({ x }) => x < 14).length >= 3);
    assert.match(
      (await wilde('design plan.wlan')).out,
      /^\d access points, \d of them for capacity; the margin costs none\.$/m,
    );
  });

  it('designs for a head count alone, and says where the channels run out', async () => {
    write(`${ROOM}${MODEL}users 100 demand 2\n`);
    const { met, placed } = await json('design plan.wlan --write');
    assert.ok(met && placed.length >= 2);
    assert.match(read(), /require signal -67 over 95% band 5GHz\nrequire airtime 80%\nrequire users 50\n$/);

    write(`${ROOM}${MODEL}channels 5GHz 36\nusers 100 demand 4\nrequire throughput 4 over 95%\n`);
    const hopeless = await json('design plan.wlan');
    assert.ok(!hopeless.met && hopeless.placed.length <= 3);
    assert.match(hopeless.failures[0].reason, /only take turns.*Allow more channels/);
  });

  it('writes widths and powers with --tune, and refuses what it cannot tune', async () => {
    write(`${ROOM}channels 5GHz 36..48\nap a at (15, 7) band 5GHz channel 36\n`);
    const { changes, bands } = await json('optimize plan.wlan --tune Width,power --write');
    assert.deepEqual([changes[0].width, bands[0].radios[0].width], [{ from: 20, to: 80 }, 80]);
    assert.match(read(), /channel 36 width 80/);
    assert.deepEqual((await json('optimize plan.wlan --tune width,power')).changes, []);
    for (const flags of ['--tune height', '--tune width --search paper'])
      assert.equal((await wilde(`optimize plan.wlan ${flags}`)).status, 2);
  });

  it('gives the best plan without overlap beside one with it', async () => {
    const five = [3, 9, 15, 21, 27].map((x, at) => `ap a${at} at (${x}, ${4 + 6 * (at % 2)}) channel 1\n`);
    write(`${ROOM}standard 802.11b\n${five.join('')}`);
    const { bands, nonOverlapping, advice } = await json('optimize plan.wlan');
    const channelsOf = ([{ radios }]) => radios.map(({ channel }) => channel);
    assert.match(advice[0], /partly overlap.*The best on 1, 6, 11: jammed [\d.]+% against [\d.]+%/);
    assert.ok(nonOverlapping.bands[0].jammed > bands[0].jammed);

    const flagged = await json('optimize plan.wlan --non-overlapping');
    assert.deepEqual(
      [channelsOf(flagged.bands), flagged.nonOverlapping],
      [channelsOf(nonOverlapping.bands), undefined],
    );
    write(`channels 2.4GHz 1, 6, 11\n${read()}`);
    assert.ok(
      Math.abs((await json('optimize plan.wlan')).bands[0].jammed - nonOverlapping.bands[0].jammed) < 1e-9,
    );
  });
});
