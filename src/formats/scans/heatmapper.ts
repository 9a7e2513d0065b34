// The survey file of wifi-heatmapper, which holds the network that the laptop was joined to at each point.
import { InputError, Tally } from '../../base';
import type { HeardChannel } from '../../plan/measurements';
import { BANDS, WIDTHS_MHZ } from '../../plan/radio-terms';
import { BAND_CHANNELS, bandsBetween, blockOf } from '../../wifi';
import { addressOf, parseJson, type Json } from '../import/json';
import type { Warning } from '../text/warning';
import type { HeardNetwork } from './scan';

export interface Heatmap {
  pictureName?: string;
  widthPixels: number;
  heightPixels: number;
  /** In pixels of the picture, from its top left corner. `accessPoint` is the name that the file gives the address. */
  points: { x: number; y: number; network: HeardNetwork; accessPoint?: string }[];
  warnings: Warning[];
}

type Level = Pick<HeardNetwork, 'levelDbm' | 'percent'>;

const MARK = '"surveyPoints"';
const PICTURE_KEYS = ['floorplanImageName', 'floorplanImagePath', 'floorplanImage'];
/** The tool spreads 0 to 100% from one of these up to -40 dBm; the second is that of early versions. */
const ZERO_PERCENT_DBM = [-100, -80];

export function isHeatmap(document: Json): boolean {
  return ['surveyPoints', 'apMapping'].every((key) => document.at(key).present);
}

/** Undefined for any other file. */
export function readHeatmapper(bytes: Uint8Array): Heatmap | undefined {
  if (!mayBeHeatmap(bytes)) return undefined;
  const { json: document, warnings } = parseJson(bytes);
  if (!isHeatmap(document)) return undefined;
  const size = sizeOf(document);
  const names = new Map(
    document.list('apMapping').map((one) => [addressOf(one.text('macAddress')), one.text('apName')?.trim()]),
  );
  const platform = document.at('meta').text('platform');
  const [leftOut, notes] = [new Tally(), new Tally()];
  const points: Heatmap['points'] = [];
  for (const point of document.list('surveyPoints')) {
    const at = point.point();
    // The first versions kept it in a list.
    const wifi = point.list('wifiData')[0] ?? point.at('wifiData');
    const [channel, level] = [channelOf(wifi), levelOf(wifi, platform)];
    if (point.flag('isEnabled') === false || point.flag('isDisabled')) leftOut.add('disabled point(s)');
    else if (!at || at.x < 0 || at.y < 0 || at.x > size.widthPixels || at.y > size.heightPixels)
      leftOut.add('point(s) with no place on the picture');
    else if (!level) leftOut.add('point(s) with no signal level');
    else if (!channel) leftOut.add('point(s) with no known channel');
    else {
      const bssid = addressOf(wifi.text('bssid'));
      const ssid = (wifi.text('ssid') ?? '').replace(/^<redacted>$/i, '');
      const accessPoint = bssid && names.get(bssid);
      const network = { ...(bssid && { bssid }), ssid, ...channel, ...level };
      points.push({ ...at, network, ...(accessPoint && { accessPoint }) });
      note(point, wifi, network, notes);
    }
  }
  const causes = leftOut.phrases().join(', ');
  if (points.length === 0) {
    throw new InputError(
      `This wifi-heatmapper survey has no usable point${causes && `: ${causes}`}. Measure or enable some there, and import it again.`,
    );
  }
  const messages = [...(causes ? [`Left out: ${causes}.`] : []), ...notes.phrases()];
  const path = PICTURE_KEYS.map((key) => document.text(key)).find(Boolean);
  return {
    ...(path && { pictureName: path.replace(/^.*[/\\]/s, '') }),
    ...size,
    points,
    warnings: [...warnings, ...messages.map((message) => ({ message }))],
  };
}

/** Told without parsing, so that a file which is cut off is still known. */
export function mayBeHeatmap(bytes: Uint8Array): boolean {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isObject = /^[\s\0\x80-\xff]*\{/.test(data.toString('latin1', 0, 4096));
  return isObject && (data.includes(MARK) || data.includes(Buffer.from(MARK, 'utf16le')));
}

function sizeOf(document: Json): Pick<Heatmap, 'widthPixels' | 'heightPixels'> {
  const [widthPixels = 0, heightPixels = 0] = ['width', 'height'].map((key) =>
    document.at('dimensions').number(key),
  );
  if (widthPixels > 0 && heightPixels > 0) return { widthPixels, heightPixels };
  throw new InputError(
    'This wifi-heatmapper survey does not say how many pixels its picture has. Add them, as in "dimensions": { "width": 1200, "height": 800 }.',
  );
}

/** The band is often only the tool's guess from the channel, so it counts only if it has that channel. */
function channelOf(wifi: Json): HeardChannel | undefined {
  const channel = wifi.number('channel') ?? 0;
  const stated = wifi.number('band') || wifi.number('frequency') || 0;
  const mhz = stated < 1000 ? stated * 1000 : stated;
  const band = [...bandsBetween(mhz, mhz), ...BANDS].find((one) => BAND_CHANNELS[one].includes(channel));
  if (!band) return undefined;
  const widthMhz = WIDTHS_MHZ.find((width) => width === wifi.number('channelWidth'));
  return { band, channel, ...(widthMhz && blockOf({ band, widthMhz }, channel) && { widthMhz }) };
}

/**
 * The tool keeps a per cent, and makes dBm of it by its own scale. On macOS and Linux that undoes how the per cent
 * was made. Windows has another scale, from -100 to -50 dBm.
 */
function levelOf(wifi: Json, platform = 'win32'): Level | undefined {
  const [rssi = 0, percent = 0] = [wifi.number('rssi'), wifi.number('signalStrength')];
  const isPercent = percent > 0 && percent <= 100;
  const zeroDbm = ZERO_PERCENT_DBM.find(
    (zero) => isPercent && rssi === Math.round(zero + (percent / 100) * (-40 - zero)),
  );
  // Only on Windows does the tool name the standard in full and give no width.
  const isWindows =
    platform.startsWith('win') && /^802\.11/.test(wifi.text('phyMode') ?? '') && !wifi.number('channelWidth');
  if (isPercent && (rssi === 0 || (zeroDbm && isWindows))) return { levelDbm: percent / 2 - 100, percent };
  if (rssi >= 0 || rssi <= -100) return undefined;
  return { levelDbm: rssi, ...(zeroDbm && { percent }) };
}

function note(point: Json, wifi: Json, { bssid, levelDbm, percent }: HeardNetwork, notes: Tally): void {
  if (!bssid) notes.add('point(s) had no address, which macOS may hide.');
  if (levelDbm !== wifi.number('rssi'))
    notes.add('level(s) came from a per cent by the scale of Windows, and not by that of wifi-heatmapper.');
  if (percent === 100) notes.add('level(s) stood at 100%, where the signal may have been any stronger.');
  const speeds = ['iperfData', 'iperfResults'].flatMap((key) =>
    ['tcpDownload', 'tcpUpload', 'udpDownload', 'udpUpload'].map((test) => point.at(key).at(test)),
  );
  if (speeds.some((test) => test.number('bitsPerSecond', Infinity)))
    notes.add('point(s) had iperf figures, which are not taken.');
}
