import assert from 'node:assert/strict';
import { Analysis } from '../../../src/evaluation';
import { plainCosts } from './plain-formula';
import { assertNear, rounded, scene, SILENCE_DBM, strewn, type Scene, type Sender } from './scenes';

const bandOf = ({ plan, coverage }: Scene) => new Analysis(plan, coverage).band('2.4GHz');

describe('the uplink', () => {
  // Users 0 and 1 belong to a, user 2 to b, and user 3 is out of reach.
  const senders = [
    { name: 'a', channel: 1, cellsDbm: [-50, -50], clientsDbm: [-50, -55, -75, -120] },
    { name: 'b', channel: 1, cellsDbm: [-60, -60], clientsDbm: [-70, -63, -52, -120] },
  ];
  const users = [
    [-40, -70],
    [-45, -66],
    [-60, -59],
    [-30, -30],
  ];
  const band = bandOf(scene(senders, { noiseDbm: -110 }, users));
  const apart = bandOf(scene([senders[0], { ...senders[1], channel: 6 }], { noiseDbm: -110 }, users));

  it('links each client to its best server, with a rate each way', () => {
    const { clients } = band.uplink();
    assert.deepEqual(
      clients.map(({ server }) => server),
      ['a', 'a', 'b', undefined],
    );
    assert.deepEqual(rounded(clients.slice(0, 3).map((link) => link.downlinkSinrDb)), [20, 8, 23]);
    // At b only user 1 counts, the louder of a's two, since they take turns.
    assert.deepEqual(rounded(clients.slice(0, 3).map((link) => link.uplinkSinrDb)), [25, 20, 11]);
    assert.deepEqual(
      clients.map((link) => link.downlinkMbps),
      [11, 2, 11, 0],
    );
    assert.deepEqual(
      clients.map((link) => link.uplinkMbps),
      [11, 11, 5.5, 0],
    );
  });

  it('maps the SINR with the clients as senders', () => {
    assert.deepEqual(rounded(band.field('uplink-sinr')), [20, 7]);
    assert.equal(band.uplink().sinrBelow10, 0.5);
    assert.equal(apart.uplink().sinrBelow10, 0);
  });

  it("maps one channel as if only its radios' clients were meant", () => {
    assert.deepEqual(rounded(apart.field('uplink-sinr', 6)), [50, 51]);
  });

  it('has no map without clients', () => {
    const idle = bandOf(scene(senders));
    assert.deepEqual(idle.uplink(), { clients: [], sinrBelow10: undefined });
    assert.deepEqual([...idle.field('uplink-sinr')], [NaN, NaN]);
  });
});

describe('the interference graph', () => {
  function pair(
    heardDbm: [number, number],
    cellsDbm: [number[], number[]],
    channel = 1,
    carrierSenseDbm = -82,
  ) {
    const a = { name: 'a', channel: 1, accessPointsDbm: [0, heardDbm[0]], cellsDbm: cellsDbm[0] };
    const b = { name: 'b', channel, accessPointsDbm: [heardDbm[1], 0], cellsDbm: cellsDbm[1] };
    return bandOf(scene([a, b], { carrierSenseDbm }));
  }
  const overlapping: [number[], number[]] = [
    [-40, -80],
    [-100, -80],
  ];

  it('tells the three cases apart', () => {
    const cases = (...args: Parameters<typeof pair>) =>
      pair(...args)
        .graph()
        .map((edge) => edge.case);
    assert.deepEqual(cases([-80, -81], overlapping), ['a']);
    assert.deepEqual(cases([-80, -83], overlapping), ['b']);
    assert.deepEqual(
      cases(
        [-110, -110],
        [
          [-80, -95],
          [-95, -80],
        ],
      ),
      ['c'],
    );
    assert.deepEqual(
      cases(
        [-150, -150],
        [
          [-80, SILENCE_DBM],
          [SILENCE_DBM, -80],
        ],
      ),
      [],
    );
  });

  it('prices an edge by equation 1, at the carrier-sense level of the plan', () => {
    assert.deepEqual(
      [1, 2, 4, 5, 9].map((channel) => pair([-80, -81], overlapping, channel).figures().referenceCost),
      [4, 3, 1, 0, 0],
    );
    assert.equal(pair([-80, -90], overlapping).figures().referenceCost, 0);
    assert.equal(pair([-80, -90], overlapping, 1, -92).figures().referenceCost, 4);
  });
});

describe('explaining a radio', () => {
  it('names its jammers, with their share and what each alone would free', () => {
    const { jammers } = bandOf(
      scene([
        { name: 'victim', channel: 1, cellsDbm: [-50, -50] },
        { name: 'faint', channel: 1, cellsDbm: [-66, -66] },
        { name: 'loud', channel: 1, cellsDbm: [-56, -56] },
        { name: 'apart', channel: 11, cellsDbm: [-51, -51] },
      ]),
    ).explain('victim')!;
    assert.deepEqual(
      jammers.map(({ name, freedAreaM2 }) => [name, freedAreaM2]),
      [
        ['loud', 2],
        ['faint', 0],
      ],
    );
    assertNear(jammers[0].share, 10 / 11, 1e-6);
  });

  it('gives for each other channel what the plain formula gives, and picks the best', () => {
    const channels = [1, 4, 6, 11, 13];
    const strewnScene = scene(strewn(3, 5).map((sender, index) => ({ ...sender, channel: channels[index] })));
    const { choices, best } = bandOf(strewnScene).explain('ap1')!;
    assert.equal(choices.length, 13);
    for (const choice of choices) {
      const plain = plainCosts(strewnScene, channels.with(1, choice.channel));
      assertNear(choice.jammed, plain.qos);
      assertNear(choice.throughputLoss, plain.throughput);
      assert.equal(choice.referenceCost, plain.reference);
    }
    assert.equal(
      choices.find(({ channel }) => channel === best)?.cost,
      Math.min(...choices.map(({ cost }) => cost)),
    );
  });

  it('suggests nothing for a radio that is locked or at its best, and a channel for one without', () => {
    const best = (own: Partial<Sender>) =>
      bandOf(
        scene([
          { name: 'a', cellsDbm: [-50], ...own },
          { name: 'b', channel: 1, cellsDbm: [-51] },
        ]),
      ).explain('a')?.best;
    assert.equal(best({ channel: 1 }), 6);
    assert.equal(best({}), 6);
    assert.equal(best({ channel: 1, locked: true }), undefined);
    assert.equal(best({ channel: 5 }), undefined);
  });
});
