import assert from 'node:assert/strict';
import { Squares } from '../../../src/formats/import/ekahau/surveys';
import { decodeTrack } from '../../../src/formats/import/ekahau/track';
import { bssidsOf } from '../../../src/plan/radios';
import { imported } from './dxf-builder';
import { esx, on, TABLES } from './esx-builder';

/** Time in ms, network, level, frequency. */
type Heard = [number, number, number, number];

const hex = (value: number, bytes: number) =>
  (value >>> 0)
    .toString(16)
    .padStart(8, '0')
    .slice(-2 * bytes);
const bytesOf = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const reading = ([ms, network, dbm, mhz]: Heard) =>
  `01 02${hex(ms, 4)} 04${hex(network, 2)} 05${hex(dbm, 1)} 11${hex(mhz, 4)} 09`;
const trackOf = (scans: Heard[][]) =>
  bytesOf(`0201${scans.map((scan, index) => `00${hex(index, 4)}${scan.map(reading).join('')}10`).join('')}`);
const mark = (seconds: number, x: number, y: number) => ({ time: seconds * 1e9, location: { x, y } });
const network = (id: string, last: string, ssid: string, mhz: number[]) => ({
  id,
  mac: `02:AA:00:00:00:${last}`,
  ssid,
  technologies: ['N'],
  channelByCenterFrequencyDefinedNarrowChannels: mhz,
});

const SURVEYED = {
  ...TABLES,
  accessPoints: [...TABLES.accessPoints, { id: 'b', mine: false }, { id: 'c', mine: true }],
  simulatedRadios: [],
  measuredRadios: [
    { accessPointId: 'a', accessPointMeasurementIds: ['staff', 'guest'] },
    { accessPointId: 'b', accessPointMeasurementIds: ['cafe'] },
    { accessPointId: 'c', accessPointMeasurementIds: ['lost'] },
  ],
  accessPointMeasurements: [
    network('staff', '01', 'Staff', [5220, 5240]),
    network('guest', '02', 'Guest', [5220, 5240]),
    network('cafe', '03', 'Café', [2437, 2417]),
    network('lost', '04', 'Staff', [2412]),
  ],
};
/** From (2, 15) east to (12, 15) in 10 s, and then south to (12, 5) in 20 s. */
const WALK = [[mark(0, 20, 50), mark(10, 120, 50), mark(30, 120, 150)]];
const staff = (ms: number, dbm: number): Heard => [ms, 0, dbm, 5220];

function surveyed(scans: Heard[][], { tables = {}, survey = {}, track = {}, bytes = trackOf(scans) } = {}) {
  const wifiTrack = {
    binaryFileId: 't',
    accessPointMeasurementIds: ['staff', 'guest', 'cafe', 'lost'],
    scannings: scans.map(([[ms]]) => ({ startTime: ms * 1e6, endTime: (ms + 3000) * 1e6 })),
    ...track,
  };
  const record = { floorPlanId: 'f', routeType: 'CONTINUOUS', routePoints: WALK, wifiTracks: [wifiTrack] };
  const members = { 'survey-s.json': { surveys: [{ ...record, ...survey }] }, 'track-t.bin': bytes };
  const result = imported(esx({ ...SURVEYED, ...tables }, '', members), { planName: 'depot' });
  const file = result.files.find(({ name }) => name === 'depot-survey.csv');
  const rows = file ? new TextDecoder().decode(file.bytes).trim().split(/\r?\n/).slice(1) : [];
  const levels = rows.map((row) => [0, 1, 4].map((column) => Number(row.split(',')[column])));
  return { ...result, rows, levels, leftOut: result.summary.leftOut.join('\n') };
}

describe('the tracks of Ekahau surveys', () => {
  const track = '0201 0000000003 01 0200011170 040102 05c3 06a1 110000143c 09 10';

  it('decodes a reading, and passes over its noise', () => {
    assert.deepEqual(decodeTrack(bytesOf(track)), [
      { scan: 3, timeMs: 70_000, network: 258, levelDbm: -61, frequencyMhz: 5180 },
    ]);
  });

  it('refuses another header, an unknown tag, and a track that is cut off anywhere', () => {
    assert.equal(decodeTrack(bytesOf(track.replace('0201', '0301'))), undefined);
    assert.equal(decodeTrack(bytesOf(track.replace('06a1', '07a1'))), undefined);
    const bytes = bytesOf(track);
    for (let length = 0; length < bytes.length; length++)
      assert.deepEqual(decodeTrack(bytes.subarray(0, length)), length === 2 ? [] : undefined);
  });
});

describe('importing Ekahau surveys', () => {
  it('writes the readings beside the plan, and gives our radio all its addresses', () => {
    const { plan, rows, errors, leftOut } = surveyed([
      [staff(2500, -48), [2500, 1, -49, 5220], [2500, 2, -80, 2437], [2500, 3, -60, 2412]],
      [staff(20_000, -66)],
    ]);
    assert.deepEqual(errors, []);
    assert.deepEqual(rows, [
      '4.5,15,Hall,02:aa:00:00:00:01,-48,,5GHz,44,40,Staff',
      '4.5,15,Hall,02:aa:00:00:00:02,-49,,5GHz,44,40,Guest',
      '4.5,15,Hall,02:aa:00:00:00:03,-80,,2.4GHz,6,40-,Café',
      '12,10,Hall,02:aa:00:00:00:01,-66,,5GHz,44,40,Staff',
    ]);
    const [{ path, anchored, neighbours }] = plan.surveys;
    assert.deepEqual([path, anchored, neighbours], ['depot-survey.csv', true, true]);
    assert.deepEqual(
      plan.accessPoints.map(({ name, radios: [radio] }) => [
        name,
        radio.channel,
        radio.widthMhz,
        bssidsOf(radio),
      ]),
      [['Dock', 44, 40, ['02:aa:00:00:00:01', '02:aa:00:00:00:02']]],
    );
    assert.match(leftOut, /1 reading of your access points that are not placed/);
    assert.match(leftOut, /1 neighbour not placed on a floor/);
  });

  it('averages in dB within a square metre', () => {
    const { levels, summary } = surveyed([[staff(1200, -50)], [staff(1800, -61)], [staff(2100, -70)]]);
    assert.deepEqual(levels, [
      [3.5, 15, -55.5],
      [4.1, 15, -70],
    ]);
    assert.match(summary.taken.join('\n'), /2 survey rows: the mean level .* square of 1 m/);
  });

  it('weighs each reading alike when the squares grow', () => {
    const squares = new Squares(1);
    const heard = { bssid: 'a', ssid: '', band: '5GHz', channel: 36 } as const;
    for (const x of [0.5, 0.5, 0.5, 1.5])
      squares.add({ x, y: 0, floor: 'Hall', network: { ...heard, levelDbm: x < 1 ? -40 : -60 } });
    const [{ row }, ...others] = squares.doubled().means();
    assert.deepEqual([row.x, row.network.levelDbm, others], [0.75, -45, []]);
  });

  it('gives a quick scan one place, and the ends of a slow one their own', () => {
    const places = (ms: number) => surveyed([[staff(1000, -50), [ms, 2, -80, 2437]]]).levels.map(([x]) => x);
    assert.deepEqual(places(4000), [4.5, 4.5]);
    assert.deepEqual(places(7000), [3, 9]);
  });

  it('leaves out what was heard in a pause between two legs', () => {
    const routePoints = [
      [mark(0, 20, 50), mark(10, 120, 50)],
      [mark(20, 20, 100), mark(30, 120, 100)],
    ];
    const scans = [[staff(10_500, -50)], [staff(15_000, -55)], [staff(25_000, -60)]];
    const { levels, leftOut } = surveyed(scans, { survey: { routePoints } });
    assert.deepEqual(levels, [
      [12, 15, -50],
      [7, 10, -60],
    ]);
    assert.match(leftOut, /1 reading taken off the route/);
  });

  it('keeps the readings of a stop at that stop', () => {
    const routePoints = [mark(0.001, 30, 40), mark(20, 90, 40)];
    const survey = { routeType: 'STOP_AND_GO', routePoints };
    assert.deepEqual(
      surveyed([[staff(1, -50)], [staff(4000, -52)], [staff(23_000, -70)]], { survey }).levels,
      [
        [3, 16, -51],
        [9, 16, -70],
      ],
    );
  });

  it('gives a simulated radio the measured channel and addresses, and keeps its power', () => {
    const { plan, summary } = surveyed([], { tables: { simulatedRadios: TABLES.simulatedRadios } });
    assert.deepEqual(
      plan.accessPoints[0].radios.map(({ channel, powerDbm, bssid }) => [channel, powerDbm, bssid]),
      [
        [44, 14, '02:aa:00:00:00:01'],
        [undefined, 17, undefined],
      ],
    );
    assert.match(summary.warnings.join('\n'), /1 simulated radio took the channel/);
  });

  it('states the address of a neighbour with a place, so that it counts once', () => {
    const accessPoints = [{ id: 'b', name: 'Cafe', mine: false, location: on('f', 10, 10) }];
    const { plan, rows, summary } = surveyed([[[0, 2, -80, 2437]]], { tables: { accessPoints } });
    const [{ neighbour, radios }] = plan.accessPoints;
    assert.deepEqual([neighbour, radios[0].bssid, rows.length], [true, '02:aa:00:00:00:03', 1]);
    assert.match(summary.warnings.join('\n'), /all readings count as neighbours/);
  });

  it('leaves out the readings of one device that was surveyed in two places', () => {
    const tables = {
      accessPoints: [...TABLES.accessPoints, { id: 'moved', location: on('f', 150, 150) }],
      measuredRadios: ['a', 'moved'].map((id) => ({
        accessPointId: id,
        accessPointMeasurementIds: ['staff'],
      })),
    };
    const { rows, leftOut } = surveyed([[staff(0, -50)]], { tables });
    assert.deepEqual(rows, []);
    assert.match(leftOut, /1 reading of an address that several access points share/);
  });

  const good = [[staff(20_000, -50)]];
  const faults: [string, Parameters<typeof surveyed>[1], RegExp][] = [
    ['no member', { track: { binaryFileId: 'gone' } }, /names but does not hold/],
    ['another layout', { bytes: bytesOf('0301') }, /unknown binary layout/],
    ['a network beyond the list', { bytes: trackOf([[[20_000, 4, -50, 5220]]]) }, /do not fit/],
    ["another network's channel", { bytes: trackOf([[[20_000, 2, -50, 5220]]]) }, /do not fit/],
    ['times in seconds', { bytes: trackOf([[staff(20, -50)]]) }, /do not fit/],
    ['times in microseconds', { bytes: trackOf([[staff(20e6, -50)]]) }, /do not fit/],
    ['levels without a sign', { bytes: trackOf([[staff(20_000, 50)]]) }, /do not fit/],
    ['no floor', { survey: { floorPlanId: 'gone' } }, /1 survey with no floor/],
  ];
  for (const [name, change, cause] of faults) {
    it(`leaves out a track with ${name}, and still takes the access points`, () => {
      const { plan, leftOut } = surveyed(good, change);
      assert.deepEqual([plan.surveys, plan.accessPoints.length], [[], 1]);
      assert.match(leftOut, cause);
    });
  }

  it('counts the other recordings, and passes over a deleted survey', () => {
    const survey = { spectrumSessions: [{}], pingSessions: [{ pings: [] }, { pings: [{}] }] };
    assert.match(surveyed(good, { survey }).leftOut, /1 spectrum recording\n1 ping or throughput test/);
    assert.deepEqual(surveyed(good, { survey: { status: 'DELETED' } }).rows, []);
  });
});
