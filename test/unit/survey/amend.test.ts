import assert from 'node:assert/strict';
import { run } from '../operations/plans';
import { Site } from './site';

const PLAN =
  'resolution 0.2\noutline brick (0, 0) (10, 8)\nap a at (4, 4) channel 6 bssid 02:00:00:00:0a:00\n';
const SCAN = [{ address: '02:00:00:00:0a:00', name: 'Ours', mhz: 2437, dbm: -50.5 }];
const MOUNTED =
  '# mounted radio=a band=2.4GHz floor=Ground x_m=4 y_m=4 height_m=2.5 power_dbm=17 antenna=isotropic direction=0 tilt=0 bssid=02:00:00:00:0a:00';
const withSurvey = (csv: string) => new Site(`survey "walk.csv"\n${PLAN}`, { 'walk.csv': csv });
const pointsIn = async (site: Site) =>
  (await run(site.open(), 'frame', { request: { floor: 0, band: '2.4GHz', layers: [], scanning: true } }))
    .points!;
const placesIn = async (site: Site) =>
  (await pointsIn(site)).map(({ x, y, readings }) => [Number(x.toFixed(2)), Number(y.toFixed(2)), readings]);

describe('changing a survey', () => {
  it('starts one with both options, under a name that is free', async () => {
    const site = new Site(PLAN, { 'site-survey.csv': 'something else' });
    await site.scan({ x: 1.5, y: 2 }, SCAN);
    assert.match(site.text, /^survey "site-survey-2.csv" anchored neighbours$/m);
    assert.equal(site.files['site-survey.csv'], 'something else');
    assert.equal(
      site.files['site-survey-2.csv'],
      `x,y,floor,ap,rssi_dbm,from_percent,band,channel,width_mhz,ssid\n${MOUNTED}\n1.5,2,Ground,02:00:00:00:0a:00,-50.5,,2.4GHz,6,,Ours\n`,
    );
  });

  it('starts the file that the plan names, if that is missing', async () => {
    const site = new Site(`survey "walk.csv" neighbours\n${PLAN}`);
    assert.deepEqual((await site.scan({ x: 1, y: 2 }, SCAN)).changes, []);
    assert.deepEqual(Object.keys(site.files), ['walk.csv']);
  });

  for (const [layout, csv] of Object.entries({
    plain: 'x,y,ap,rssi_dbm\n3,3,a,-48',
    'with semicolons and decimal commas':
      'Our walk\r\nRSSI;Y;X;BSSID;Note\r\n-48,5;3,000;3,0;a;"two\r\nlines"\r\n',
    'in feet, with tabs': 'x (ft)\ty (ft)\tap\tsignal\n9.843\t9.843\ta\t-48\n',
    'with a row of units': 'x,y,ap,rssi\ncm,cm,,dBm\n300,300,a,-48\n',
  })) {
    it(`adds to a file that is ${layout}, and moves its points`, async () => {
      const site = withSurvey(csv);
      await site.scan({ x: 1.25, y: 2 }, SCAN);
      assert.ok(site.files['walk.csv'].includes(csv.slice(csv.search(/\n(3|-48|9|cm)/))));
      assert.deepEqual(await placesIn(site), [
        [3, 3, 1],
        [1.25, 2, 1],
      ]);
      const [first] = await pointsIn(site);
      await site.amend({ kind: 'movePoint', floor: 0, at: first, to: { x: 6.5, y: 7 } });
      assert.deepEqual(await placesIn(site), [
        [6.5, 7, 1],
        [1.25, 2, 1],
      ]);
      assert.equal(await site.warnings(), '');
    });
  }

  it('starts another file beside one with a column for each radio, and says so', async () => {
    const site = withSurvey('x,y,a\n3,3,-48\n');
    const { warnings } = await site.scan({ x: 1, y: 2 }, SCAN);
    assert.match(warnings[0].message, /starts another/);
    assert.equal(site.files['walk.csv'], 'x,y,a\n3,3,-48\n');
    assert.equal((await site.simulate()).survey!.overall.count, 2);
  });

  it('deletes all the rows of a point, also those that cannot be used, and no others', async () => {
    const site = withSurvey('x,y,ap,rssi_dbm\r\n3,3,a,-48\r\n# a note\r\n3,3,gone,-70\r\n3,4,a,-50\r\n');
    await site.amend({ kind: 'deletePoint', floor: 0, at: { x: 3, y: 3 } });
    assert.equal(site.files['walk.csv'], 'x,y,ap,rssi_dbm\r\n# a note\r\n3,4,a,-50\r\n');
  });

  it('refuses a place outside the floor', async () => {
    await assert.rejects(new Site(PLAN).scan({ x: 100, y: 2 }, SCAN), /\(100, 2\) lies outside the floor/);
  });

  it('keeps names with spaces and separators in its notes', async () => {
    const site = new Site(PLAN.replace('ap a', 'ap "Hall; 50% + A,B"').replace(/ bssid.*/, ''));
    await site.scan({ x: 1, y: 2 }, SCAN);
    const moved = site.with('(4, 4) channel 6', '(8, 4) channel 6 bssid 02:00:00:00:0a:00');
    assert.equal((await moved.simulate()).measured!.radios[0].state, 'moved');
  });

  it("puts wifi-heatmapper's points on the floor's picture, and takes its names for addresses", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="80"></svg>';
    const site = new Site(`${PLAN.replace(/ bssid.*/, '')}picture "flat.svg" width 10\n`, {
      'flat.svg': svg,
    });
    const wifiData = {
      ssid: 'Ours',
      bssid: '020000000a00',
      rssi: -55,
      channel: 6,
      band: 2.4,
      channelWidth: 20,
    };
    const heatmap = {
      surveyPoints: [{ x: 250, y: 200, wifiData, isEnabled: true }],
      apMapping: [{ apName: 'a', macAddress: '02:00:00:00:0a:00' }],
      floorplanImageName: 'flat.svg',
      dimensions: { width: 1000, height: 800 },
    };
    const add = (json: object) =>
      site.amend({ kind: 'addHeatmap', bytes: Buffer.from(JSON.stringify(json)) });
    await assert.rejects(add({ ...heatmap, dimensions: { width: 1000, height: 400 } }), /other proportions/);
    await add(heatmap);
    assert.deepEqual(await placesIn(site), [[2.5, 6, 1]]);
    assert.match(site.text, /^survey "site-heatmapper.csv" anchored$/m);
    assert.match(site.text, /channel 6 bssid 02:00:00:00:0a:00$/m);
  });
});
