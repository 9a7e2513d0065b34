import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { openIntentJson, openIntentZip } from '../../../src/formats/export';
import { parsePlan } from '../../../src/language';
import type { Plan } from '../../../src/plan/plan';
import { wallsOf } from '../../../src/plan/walls';
import { imported } from './dxf-builder';
import { PICTURE, zipOf } from './esx-builder';

const xyz = (x: number, y: number, unit: string, z?: number) => ({ coordinate_xyz: { x, y, z, unit } });
const wall = (type: string, x1: number, y1: number, x2: number, y2: number) => ({
  wall_type: type,
  start_point: { x: x1, y: y1 },
  end_point: { x: x2, y: y2 },
});
const PIXELS = { width: 800, length: 400, height: 60, unit: 'pixels' };
const METRES = { width: 40, length: 20, height: 3, unit: 'meters' };
const FLOORPLAN = {
  name: 'One',
  map_uri: 'file://images/a%20b.png',
  dimensions: [PIXELS, METRES],
  wall_segments: [wall('Thick', 200, 100, 600, 100)],
};
const DOCUMENT = {
  openintent_version: '2.0.1',
  floorplans: [FLOORPLAN],
  wall_materials: [{ name: 'Thick', thickness_m: 0.25, rf_properties: { attenuation_per_m: 40 } }],
  accesspoints: [
    {
      name: 'Dock',
      floorplan_name: 'One',
      coordinates: [xyz(100, 300, 'pixels', 56)],
      orientation: { rotation: 270, tilt: -15 },
      antennas: [{ antenna_type: 'DIRECTIONAL', bands: [{ band: 'FREQ_5GHZ', gain: 6 }] }],
      dot11_radios: [
        {
          radio_function: 'CLIENT_ACCESS',
          band: 'FREQ_5GHZ',
          channel: 44,
          channel_width: '80_MHz',
          transmit_eirp: 20,
          channel_assignment: 'MANUAL',
        },
        { radio_function: 'DISABLED', band: 'FREQ_2.4GHZ' },
      ],
    },
  ],
};
const changed = (parts: object, options = {}) => imported(JSON.stringify({ ...DOCUMENT, ...parts }), options);
const withFloor = (parts: object, options = {}) =>
  changed({ floorplans: [{ ...FLOORPLAN, ...parts }] }, options);

describe('importing OpenIntent', () => {
  it('reads a zip with its picture, walls in pixels and a directional radio', () => {
    const { plan, shapes, walls, files, summary } = imported(
      zipOf({ 'site/intent.json': DOCUMENT, 'site/images/a b.png': PICTURE, '../../up.txt': 1 }),
    );
    assert.deepEqual([shapes, walls[0].material.lossDb['5GHz']], [['wall thick (10, 5) (30, 5)'], 10]);
    assert.deepEqual(
      [files.map(({ name }) => name), plan.floors[0].picture!.widthM],
      [['drawing-One.png'], 40],
    );
    const [
      {
        at,
        heightM,
        radios: [radio],
      },
    ] = plan.accessPoints;
    assert.deepEqual([at, heightM], [{ x: 5, y: 15 }, 2.8]);
    assert.deepEqual([radio.channel, radio.widthMhz, radio.powerDbm, radio.locked], [44, 80, 14, true]);
    assert.deepEqual(radio.antenna, { pattern: 'patch', gainDbi: 6, directionDeg: 270, tiltDeg: 15 });
    assert.deepEqual(summary.leftOut, []);
    assert.deepEqual(
      plan.accessPoints[0].radios.flatMap(({ off, band }) => (off ? band : [])),
      ['2.4GHz'],
    );
  });

  it('finds the unit of wall points from the dimensions', () => {
    const inMetres = { wall_segments: [wall('Thick', 10, 5, 30, 5)] };
    assert.deepEqual(withFloor({ ...inMetres, dimensions: [METRES] }).shapes, ['wall thick (10, 5) (30, 5)']);
    assert.deepEqual(withFloor({ ...inMetres, dimensions: [{ ...METRES, unit: 'feet' }] }).shapes, [
      'wall thick (3.048, 1.524) (9.144, 1.524)',
    ]);
    const { shapes, summary } = withFloor(inMetres);
    assert.deepEqual(shapes, ['wall thick (10, 5) (30, 5)']);
    assert.match(summary.warnings[0], /tiny in pixels/);
  });

  it('asks for a scale where there are only pixels', () => {
    assert.throws(() => withFloor({ dimensions: [PIXELS] }), /never given a scale/);
    assert.deepEqual(withFloor({ dimensions: [PIXELS] }, { widthM: 80 }).shapes, [
      'wall thick (20, 10) (60, 10)',
    ]);
  });

  it('guesses a material from the name of an undeclared type, and leaves out a kerb', () => {
    const { shapes, summary } = withFloor({
      wall_segments: [wall('Concrete', 0, 0, 800, 0), { ...wall('Thick', 0, 9, 800, 9), height: 0.3 }],
    });
    assert.deepEqual(shapes, ['wall concrete (0, 0) (40, 0)']);
    assert.match(summary.warnings[0], /no loss for walls of type "Concrete"/);
    assert.ok(summary.leftOut.includes('1 wall below 1 m or overhead'));
  });

  it('reads the coordinates of version 1', () => {
    const accesspoints = [
      { name: 'a', ...xyz(10, 20, 'feet', 10) },
      { name: 'b', coordinates_xyz: [xyz(20, 40, 'pixels').coordinate_xyz] },
      { name: 'c' },
    ];
    const { plan, summary } = changed({
      openintent_version: undefined,
      accesspoint_version: '1.0',
      accesspoints,
    });
    assert.deepEqual(
      plan.accessPoints.map(({ at, heightM }) => [at.x, at.y, heightM]),
      [
        [3.048, 6.096, 3.048],
        [1, 2, 2.5],
      ],
    );
    assert.ok(summary.leftOut.includes('1 access point not placed on a floor'));
  });

  it('reads an area that lists each corner in several units', () => {
    const coordinates = [
      [0, 0],
      [9, 0],
      [9, 9],
    ].flatMap(([x, y]) => [xyz(x * 20, y * 20, 'pixels'), xyz(x / 0.3048, y / 0.3048, 'feet')]);
    const [{ zones }] = withFloor({ coverage_areas: [{ area: { coordinates }, exclusion: true }] }).plan
      .floors;
    assert.deepEqual(
      [zones[0].weight, zones[0].polygon],
      [
        0,
        [
          { x: 0, y: 0 },
          { x: 9, y: 0 },
          { x: 9, y: 9 },
        ],
      ],
    );
  });

  it('orders, turns and shifts floors as the building says', () => {
    const transform = { rotation: 90, x_offset: { value: 400, unit: 'pixels' } };
    const building = {
      floors: [
        { floorplan_name: 'One', floor_level: 0, transform },
        { floorplan_name: 'Cellar', floor_level: -1 },
      ],
    };
    const { floors, accessPoints } = changed({
      building,
      floorplans: [FLOORPLAN, { ...FLOORPLAN, name: 'Cellar' }],
    }).plan;
    assert.deepEqual(
      [floors[0].name, accessPoints[0].floor, accessPoints[0].at],
      ['Cellar', 1, { x: 5, y: 5 }],
    );
  });
});

describe('exporting OpenIntent', () => {
  const { plan } = parsePlan(`
    site "Two <floors>"
    region US
    material "Old stone" loss 2.4GHz 7 5GHz 9.5 6GHz 11 reflection 5
    antenna yagi file "yagi.msi"
    floor Ground height 4
    picture "ground.png" at (-8, -4) width 40
    outline "Old stone" (-5, -2) (20, 12)
    room Office drywall (-5, -2) (1, 4) repeat 2 by (6, 0)
    door wood (0, 4) (0.9, 4)
    zone Shaft (10, 0) (12, 2) excluded
    area Racks (14, 0) (18, 8) loss 2.4GHz 1 5GHz 2 6GHz 3
    ap "=a" at (-3.25, 1) height 3.2
      radio 2.4GHz standard 802.11n power 14.5 channel 6 locked bssid 00:11:22:33:44:55
      radio 5GHz width 80 channel 149 antenna yagi direction 135 tilt 10
    floor Top slab 22
    outline glass (0, 0) (20, 12)
    ap b at (4, 4) antenna patch gain 5
    neighbour next at (30, 4) channel 11
    client desk at (2, 2)`);
  plan.antennaPatterns.set('yagi', plan.antennaPatterns.get('sector')!);

  const mm = (value: number) => Math.round(value * 1000) + 0;
  const essence = ({ floors, materials, accessPoints, region }: Plan) => ({
    region,
    floors: floors.map((floor) => ({
      ...{ name: floor.name, heightM: floor.heightM, slab: floor.slabLossDb },
      areas: [...floor.zones, ...floor.areas].map((area) => ({ ...area, line: 0 })),
      walls: wallsOf(floor, materials)
        .map(({ from, to, material }) =>
          JSON.stringify([[from.x, from.y, to.x, to.y].map(mm), material.lossDb, material.reflectionDb]),
        )
        .sort(),
    })),
    accessPoints: accessPoints.map((one) => ({
      ...one,
      line: 0,
      radios: one.radios.map((radio) => ({ ...radio, line: 0 })),
    })),
  });

  it('imports back from JSON to the same floors, walls and radios', () => {
    const { text, warnings } = openIntentJson(plan);
    const back = imported(text);
    assert.deepEqual(essence(back.plan), essence(plan));
    assert.deepEqual(
      back.files.map(({ name }) => name),
      ['drawing-yagi.msi'],
    );
    assert.match(warnings.join(' '), /clients.*no pictures/);
  });

  it('imports back from a zip, with the picture in its place', () => {
    const back = imported(openIntentZip(plan, new Map([['ground.png', PICTURE]])).bytes).plan;
    assert.deepEqual(essence(back), essence(plan));
    assert.deepEqual([back.floors[0].picture!.at, back.floors[0].picture!.widthM], [{ x: -8, y: -4 }, 40]);
  });

  it('keeps the hundreds of walls of an office', () => {
    const office = parsePlan(readFileSync('test/plans/office.wlan', 'utf8')).plan;
    const lengthM = (one: Plan) =>
      wallsOf(one.floors[0], one.materials).reduce(
        (sum, { from, to }) => sum + Math.hypot(to.x - from.x, to.y - from.y),
        0,
      );
    const back = imported(openIntentJson(office).text).plan;
    assert.ok(Math.abs(lengthM(back) - lengthM(office)) < 0.05);
    assert.deepEqual(essence(back).accessPoints, essence(office).accessPoints);
  });

  it('says in the standard fields what other tools need', () => {
    const { accesspoints, wall_materials: materials } = JSON.parse(openIntentJson(plan).text);
    assert.deepEqual(
      accesspoints.map(({ name }: { name: string }) => name),
      ['=a', 'b'],
    );
    assert.deepEqual(accesspoints[0].coordinates[0], xyz(1.75, 3, 'meters', 3.2));
    const [low, high] = accesspoints[0].dot11_radios;
    assert.deepEqual(
      [low.transmit_power, low.channel_assignment, high.band, high.channel_width],
      [15, 'MANUAL', 'FREQ_5GHZ', '80_MHz'],
    );
    assert.deepEqual(accesspoints[0].antennas[1].orientation, { rotation: 135, tilt: -10 });
    assert.deepEqual(
      [materials[0].name, materials.find(({ name }: { name: string }) => name === 'Old stone').rf_properties],
      ['wood', { attenuation_flat: 9.5 }],
    );
  });

  it('follows a change that another tool made to a standard field', () => {
    const edited = openIntentJson(plan)
      .text.replace('"transmit_power": 15', '"transmit_power": 9')
      .replace('"attenuation_flat": 9.5', '"attenuation_flat": 20');
    const back = imported(edited).plan;
    assert.deepEqual(
      [back.accessPoints[0].radios[0].powerDbm, back.materials.get('old-stone')!.lossDb['2.4GHz']],
      [9, 20],
    );
  });
});

describe("OpenIntent's radios and countries", () => {
  const [ACCESS_POINT] = DOCUMENT.accesspoints;
  const importOf = (radio: object, accessPoint = {}, rest = {}) => {
    const dot11_radios = [{ band: 'FREQ_5GHZ', channel: 36, ...radio }];
    const { plan, summary } = changed({
      accesspoints: [{ ...ACCESS_POINT, dot11_radios, ...accessPoint }],
      ...rest,
    });
    return { ...plan.accessPoints[0].radios[0], region: plan.region, warnings: summary.warnings.join('\n') };
  };

  it('count the chains and the cable', () => {
    const extention = { length: 10, unit_length: 'meters', losses: [{ frequency: 'FREQ_5GHZ', loss: 20 }] };
    const antennas = [{ ...ACCESS_POINT.antennas[0], extention }];
    assert.equal(importOf({ transmit_power: 10, mimo_chains: 2 }, { antennas }).powerDbm, 11.01);
  });

  it('keep a stated EIRP that power and gain contradict, and say so', () => {
    const { powerDbm, warnings } = importOf({ transmit_power: 10, transmit_eirp: 20 });
    assert.equal(powerDbm, 14);
    assert.match(warnings, /do not add up/);
  });

  it('say what they guess', () => {
    assert.match(importOf({}).warnings, /without a power/);
    assert.match(importOf({ transmit_power: 10 }).warnings, /number of chains/);
    assert.match(
      importOf({ band: 'FREQ_2.4GHZ', channel: 6, channel_width: '40_MHz' }).warnings,
      /bond either way/,
    );
    assert.match(
      importOf({}, { regulatory_domain: 'Atlantis' }).warnings,
      /"Atlantis", whose rules are not known/,
    );
  });

  it('take a centre channel as its block', () => {
    const { channel, bond } = importOf(
      { band: 'FREQ_6GHZ', channel: 63, channel_width: '320_MHz' },
      { regulatory_domain: 'us' },
    );
    assert.deepEqual([channel, bond], [33, 'up']);
  });

  it("take the building's country where the access points name none, or only a family of rules", () => {
    const building = { address: { country: 'New Zealand' } };
    const regions = [undefined, 'ETSI', 'AU'].map(
      (regulatory_domain) => importOf({}, { regulatory_domain }, { building }).region,
    );
    assert.deepEqual(regions, ['NZ', 'NZ', 'AU']);
  });

  it('leave a building to be judged at a phone, with radios or without', () => {
    for (const { text } of [changed({ accesspoints: [] }), changed({})])
      assert.match(text, /^receiver phone$/m);
  });
});
