import assert from 'node:assert/strict';
import { readHeatmapper } from '../../../src/formats/scans/heatmapper';
import { imported } from './dxf-builder';

const WIFI = { ssid: 'Home', bssid: '02AB00000001', rssi: -58, channel: 44, band: 5, channelWidth: 80 };
const WINDOWS = { phyMode: '802.11ax', channelWidth: 0 };
const point = (wifi = {}, others = {}) => ({ x: 30, y: 70, wifiData: { ...WIFI, ...wifi }, ...others });
const textOf = (surveyPoints: unknown[], others = {}) =>
  JSON.stringify({
    surveyPoints,
    floorplanImageName: 'flat.png',
    apMapping: [{ apName: 'Hall', macAddress: '02-ab-00-00-00-01' }],
    dimensions: { width: 200, height: 100 },
    ...others,
  });
const read = (points: unknown[], others = {}) => readHeatmapper(Buffer.from(textOf(points, others)))!;
const networkOf = (wifi: object, others = {}) => read([point(wifi)], others).points[0].network;
const messagesOf = (points: unknown[]) => read(points).warnings.map(({ message }) => message);

describe('reading wifi-heatmapper surveys', () => {
  it('gives the picture, and each point with its network and the name of its access point', () => {
    const network = { bssid: '02:ab:00:00:00:01', ssid: 'Home', levelDbm: -58 };
    assert.deepEqual(read([point()]), {
      pictureName: 'flat.png',
      widthPixels: 200,
      heightPixels: 100,
      points: [
        {
          x: 30,
          y: 70,
          network: { ...network, band: '5GHz', channel: 44, widthMhz: 80 },
          accessPoint: 'Hall',
        },
      ],
      warnings: [],
    });
  });

  it('reads the older layout', () => {
    const wifiData = [{ ...WIFI, band: undefined, frequency: 5.98, channel: 5 }];
    const { pictureName, points } = read([point({}, { wifiData }), point({}, { isDisabled: true })], {
      floorplanImageName: undefined,
      floorplanImage: 'media/old.jpg',
    });
    assert.deepEqual([pictureName, points.map(({ network }) => network.band)], ['old.jpg', ['6GHz']]);
  });

  it('corrects a band that does not have the channel, and drops a width that it does not have', () => {
    assert.equal(networkOf({ channel: 37 }).band, '6GHz');
    const { band, widthMhz } = networkOf({ channel: 6, band: 0 });
    assert.deepEqual([band, widthMhz], ['2.4GHz', undefined]);
  });

  it('takes a redacted address or name as none', () => {
    const hidden = point({ ssid: '<redacted>', bssid: '<redacted>' });
    const [{ network, accessPoint }] = read([hidden], {
      apMapping: [{ apName: 'Hall', macAddress: '' }],
    }).points;
    assert.deepEqual([network.ssid, network.bssid, accessPoint], ['', undefined, undefined]);
    assert.deepEqual(messagesOf([hidden]), ['1 point had no address, which macOS may hide.']);
  });

  const levels: [string, object, number, number?][] = [
    ['the scale of the tool on macOS', { signalStrength: 70, phyMode: '11ax' }, -58, 70],
    ['the scale of Windows there', { ...WINDOWS, signalStrength: 70 }, -65, 70],
    ['the same for early versions', { ...WINDOWS, signalStrength: 70, rssi: -52 }, -65, 70],
    ['the same where there is only a per cent', { signalStrength: 45, rssi: 0 }, -77.5, 45],
    ['a level that Windows measured', { ...WINDOWS, signalStrength: 84 }, -58],
    ['the top of the scale as a per cent', { signalStrength: 100, rssi: -40 }, -40, 100],
    ['a level above the scale as measured', { signalStrength: 100, rssi: -31 }, -31],
  ];
  for (const [name, wifi, ...expected] of levels) {
    it(`takes ${name}`, () => {
      const { levelDbm, percent } = networkOf(wifi);
      assert.deepEqual([levelDbm, percent], [expected[0], expected[1]]);
    });
  }

  it('believes a file that names another system', () => {
    assert.equal(
      networkOf({ ...WINDOWS, signalStrength: 70 }, { meta: { platform: 'linux' } }).levelDbm,
      -58,
    );
  });

  it('counts what it leaves out', () => {
    const points = [
      point({}, { iperfData: { tcpDownload: { bitsPerSecond: 9e9 } } }),
      point({}, { iperfData: { tcpDownload: { bitsPerSecond: 0 }, udpUpload: null } }),
      point({}, { isEnabled: false }),
      point({}, { y: 101 }),
      null,
      point({ rssi: -100, signalStrength: 0 }),
      point({ channel: 0 }),
    ];
    assert.deepEqual(messagesOf(points), [
      'Left out: 1 disabled point, 2 points with no place on the picture, 1 point with no signal level, 1 point with no known channel.',
      '1 point had iperf figures, which are not taken.',
    ]);
  });

  it('reads UTF-16 and a byte-order mark', () => {
    const text = `\ufeff${textOf([point()])}`;
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ])
      assert.deepEqual(readHeatmapper(bytes), read([point()]));
  });

  it('gives nothing for other files', () => {
    for (const text of ['', 'x,y,"surveyPoints"', 'PK\x03\x04', '{"floorplans": [', '{"a": "surveyPoints"}'])
      assert.equal(readHeatmapper(Buffer.from(text)), undefined);
  });

  it('refuses a file that is cut off, or has no size or no usable point', () => {
    assert.throws(() => readHeatmapper(Buffer.from(textOf([point()]).slice(0, 60))), /is cut off/);
    assert.throws(() => read([point()], { dimensions: undefined }), /how many pixels/);
    assert.throws(() => read([]), /no usable point\. Measure/);
    assert.throws(() => read([point({}, { isEnabled: false })]), /no usable point: 1 disabled point\./);
  });

  it('is not imported as a plan, and the error says what to do', () => {
    assert.throws(() => imported(textOf([point()])), /wifi-heatmapper.*-o PLAN\.wlan/);
  });
});
