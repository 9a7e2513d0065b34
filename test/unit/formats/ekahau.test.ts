import assert from 'node:assert/strict';
import { decodeText, readMsi } from '../../../src/formats';
import { parsePlan } from '../../../src/language';
import { imported, importerOf } from './dxf-builder';
import { esx, on, perMetre, PICTURE, TABLES } from './esx-builder';

const changed = (tables: object, options = {}) => imported(esx({ ...TABLES, ...tables }), options);
const [FLOOR] = TABLES.floorPlans;
const [ACCESS_POINT] = TABLES.accessPoints;
const [RADIO] = TABLES.simulatedRadios;
const tuned = (...frequencies: number[][]) => ({
  simulatedRadios: frequencies.map((members) => ({
    ...RADIO,
    channelByCenterFrequencyDefinedNarrowChannels: members,
  })),
});

describe('importing Ekahau projects', () => {
  it('writes a plan that reads like the project', () => {
    const { text, errors } = changed({}, { planName: 'depot' });
    assert.deepEqual(errors, []);
    for (const statement of [
      'site "Depot"',
      'material 4-wall-brick loss 2.4GHz 10 5GHz 12 6GHz 15',
      'picture "depot-Hall.png" at (0, 0) width 40',
      'wall 4-wall-brick (10, 15) (30, 15)',
      'door tür (30, 15) (31, 15)',
      'channels 2.4GHz 1, 6, 11',
    ])
      assert.ok(text.split('\n').includes(statement), statement);
  });

  it('takes the areas, with y turned upward', () => {
    const [{ zones, areas, structures }] = changed({}).plan.floors;
    assert.deepEqual(
      zones.map(({ name, weight }) => [name, weight]),
      [
        ['Work', 1],
        ['Shaft', 0],
      ],
    );
    assert.deepEqual(zones[1].polygon[0], { x: 1, y: 19 });
    assert.deepEqual(areas[0].lossDbPerM, { '2.4GHz': 1, '5GHz': 2, '6GHz': 3 });
    assert.deepEqual([structures[0].kind, structures[0].points], ['outline', zones[0].polygon]);
  });

  it('takes the Wi-Fi radios, on or off, and counts the others', () => {
    const { plan, summary } = changed({});
    const [{ at, heightM, radios }] = plan.accessPoints;
    assert.deepEqual([at, heightM, radios.map(({ off }) => !!off)], [{ x: 5, y: 5 }, 2.8, [false, true]]);
    const [{ band, channel, widthMhz, powerDbm, standard, antenna }] = radios;
    assert.deepEqual([band, channel, widthMhz, powerDbm, standard], ['5GHz', 36, 40, 14, '802.11ac']);
    assert.deepEqual([antenna.pattern, antenna.directionDeg, antenna.tiltDeg], ['acme-5ghz', 90, 20]);
    assert.equal(summary.leftOut[0], '1 Bluetooth radio');
  });

  it('puts the picture and the antenna beside the plan, with the ceiling antenna facing down', () => {
    const { files, plan } = changed({});
    assert.deepEqual(
      files.map(({ name }) => name),
      [plan.floors[0].picture!.path, plan.antennaFiles[0].path],
    );
    assert.deepEqual([...files[0].bytes], [...PICTURE]);
    const { peakGainDbi, verticalDb, horizontalDb } = readMsi(decodeText(files[1].bytes).text).pattern;
    assert.deepEqual(
      [peakGainDbi, verticalDb[90], verticalDb[0], verticalDb[270], horizontalDb[90]],
      [5, 0, 4, 20, 1],
    );
  });

  it('reads the old schema, with total losses and channel numbers', () => {
    const { plan, walls } = changed({
      wallTypes: [{ id: 'brick', name: 'Brick', thickness: 0.3, totalAttenuation: 10 }],
      wallSegments: [{ point1Id: 'p0', point2Id: 'p1', wallTypeId: 'brick' }],
      attenuationAreaTypes: [{ id: 'racks', attenuation: 3 }],
      simulatedRadios: [
        { ...RADIO, channelByCenterFrequencyDefinedNarrowChannels: undefined, channel: [44, 48] },
      ],
    });
    assert.deepEqual(
      walls.map(({ material }) => material.lossDb['5GHz']),
      [10],
    );
    assert.equal(plan.floors[0].areas[0].lossDbPerM['6GHz'], 3);
    const [{ channel, widthMhz }] = plan.accessPoints[0].radios;
    assert.deepEqual([channel, widthMhz], [44, 40]);
  });

  it('asks for the scale of a floor that has none', () => {
    const unscaled = { floorPlans: [{ ...FLOOR, metersPerUnit: undefined }] };
    assert.deepEqual(importerOf(esx({ ...TABLES, ...unscaled })).inspect({ options: {} }).unscaledFloors, [
      { name: 'Hall', widthPixels: 400, heightPixels: 200 },
    ]);
    assert.throws(() => changed(unscaled), /"Hall" was never given a scale.*--width/);
    for (const widthM of [80, { Hall: 80 }])
      assert.deepEqual(changed(unscaled, { widthM }).plan.accessPoints[0].at, { x: 10, y: 10 });
  });

  const twoFloors = (first: [number, number], second: [number, number]) => ({
    floorPlans: [{ ...FLOOR, id: 'up', name: 'Loft', metersPerUnit: 0.2 }, FLOOR],
    buildingFloors: [
      { floorPlanId: 'up', buildingId: 'b', floorNumber: 1, thickness: 0.4, floorTypeId: 't' },
      { floorPlanId: 'f', buildingId: 'b', floorNumber: 0, height: 3.1 },
    ],
    floorTypes: [{ id: 't', propagationProperties: perMetre(30, 40, 50) }],
    referencePoints: [
      { projections: [on('f', 50, 150), on('up', ...first)] },
      { projections: [on('f', 250, 150), on('up', ...second)] },
    ],
    accessPoints: [{ ...ACCESS_POINT, location: on('up', ...second) }],
  });

  it('stacks floors by number, and lays their alignment points on each other', () => {
    const { floors, accessPoints } = changed(twoFloors([100, 100], [200, 100])).plan;
    assert.deepEqual(
      floors.map(({ name }) => name),
      ['Hall', 'Loft'],
    );
    assert.deepEqual([floors[0].heightM, floors[1].slabLossDb['5GHz']], [3.5, 16]);
    assert.deepEqual([accessPoints[0].floor, accessPoints[0].at], [1, { x: 25, y: 5 }]);
    assert.deepEqual(floors[1].picture!.at, { x: -15, y: -15 });
  });

  it('turns a floor that was scanned sideways, with its antennas and its picture', () => {
    const { floors, accessPoints } = changed(twoFloors([100, 150], [100, 50])).plan;
    assert.deepEqual(accessPoints[0].at, { x: 25, y: 5 });
    assert.equal(accessPoints[0].radios[0].antenna.directionDeg, 180);
    assert.deepEqual([floors[1].picture!.path, floors[1].picture!.widthM], ['drawing-Loft.svg', 40]);
  });

  it('keeps floors of no common building apart, and bounds a floor without areas by its crop', () => {
    const { plan, summary } = changed({
      floorPlans: [FLOOR, { ...FLOOR, id: 'g', cropMinX: 100, cropMaxY: 150 }],
    });
    assert.deepEqual([plan.floors[1].name, plan.floors[1].slabLossDb['5GHz']], ['Hall-2', 100]);
    assert.deepEqual(plan.floors[1].structures[0].points[0], { x: 10, y: 5 });
    assert.match(summary.warnings[0], /not in one building/);
  });

  it('makes a neighbour of a surveyed access point that is not ours', () => {
    const [{ neighbour, radios }] = changed({
      accessPoints: [{ ...ACCESS_POINT, mine: false }],
      simulatedRadios: [],
      measuredRadios: [{ accessPointId: 'a', accessPointMeasurementIds: ['m', 'other'] }],
      accessPointMeasurements: [
        { id: 'm', mac: '00:11:22:AA:BB:CC', technologies: ['G', 'N'], channel: [13] },
      ],
    }).plan.accessPoints;
    assert.deepEqual(
      [neighbour, radios[0].channel, radios[0].standard, radios[0].bssid],
      [true, 13, '802.11n', '00:11:22:aa:bb:cc'],
    );
  });

  it('chooses a region that allows the channels, and names a channel that it has to drop', () => {
    assert.equal(changed(tuned([5745])).plan.region, 'US');
    const { plan, summary, errors } = changed(tuned([5745], [2472]), { region: 'EU' });
    assert.deepEqual(
      [errors, plan.accessPoints[0].radios.map(({ channel }) => channel)],
      [[], [undefined, 13]],
    );
    assert.match(summary.warnings[0], /Channel 149 of "Dock\/5GHz" is not legal/);
  });

  it('keeps an access point that lies miles away as a comment', () => {
    const far = { ...ACCESS_POINT, id: 'b', name: 'Far', location: on('f', 9000, 0) };
    const { text, plan, summary } = changed({
      accessPoints: [ACCESS_POINT, far],
      simulatedRadios: [RADIO, { ...RADIO, accessPointId: 'b' }],
    });
    assert.deepEqual(
      plan.accessPoints.map(({ name, radios }) => [name, radios.length]),
      [['Dock', 1]],
    );
    assert.match(text, /^# ap Far/m);
    assert.match(summary.warnings[0], /made a comment/);
  });

  it('keeps odd names as text, and gives files names that stay in their folder', () => {
    const name = '=1+1 "x" <b># \\';
    const { files, text } = changed(
      {
        floorPlans: [{ ...FLOOR, name: '../../etc/x' }],
        antennaTypes: [{ ...TABLES.antennaTypes[0], name: 'C:\\..\\nul.' }],
        accessPoints: [{ ...ACCESS_POINT, name: `${name}\nwall` }],
      },
      { planName: 'Bâtiment A' },
    );
    assert.deepEqual(
      files.map((file) => file.name),
      ['Bâtiment-A-etc-x.png', 'Bâtiment-A-c-nul.msi'],
    );
    assert.equal(parsePlan(text).plan.accessPoints[0].name, `${name} wall`);
  });

  it('reads a project that was zipped again inside a folder, and refuses an empty one', () => {
    assert.equal(imported(esx(TABLES, 'project/')).text, changed({}).text);
    assert.throws(() => changed({ floorPlans: [{ ...FLOOR, width: 0 }] }), /project is empty/);
  });
});
